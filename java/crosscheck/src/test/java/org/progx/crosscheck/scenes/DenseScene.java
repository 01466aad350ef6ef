package org.progx.crosscheck.scenes;

import java.util.Arrays;
import java.util.List;
import org.progx.Vector2;
import org.progx.Vector3;

/** Scans and drawings that a search by samples alone gets wrong, and some that it gets right. */
public enum DenseScene {
  /**
   * Ground, and 49 gabled houses with a tree beside each. A sample of 4,096 rows has ten on a roof.
   */
  TOWN {
    @Override
    public Scene scene() {
      Scan scan = new Scan(Kind.PLANE, 0.025).structure();
      scan.terrain(45_000, -10, 140, -10, 140, (x, y) -> 0);
      for (int house = 0; house < 49; house++) {
        double x = 20 * (house % 7), y = 20 * Math.floor(house / 7.0);
        double ridge = scan.random.nextDouble(6, 12),
            slope = scan.random.nextDouble(0.4, 1.1),
            turn = scan.random.nextDouble(Math.PI);
        for (int side : new int[] {-1, 1}) {
          scan.structure()
              .shape(
                  130,
                  random -> {
                    double along = random.nextDouble(-5, 5), down = random.nextDouble(4);
                    return new double[] {
                      x + along * Math.cos(turn) - side * down * Math.sin(turn),
                      y + along * Math.sin(turn) + side * down * Math.cos(turn),
                      ridge - slope * down
                    };
                  });
        }
        scan.clutter().box(90, x + 8, x + 12, y + 8, y + 12, 2, 8);
      }
      return scan.scene();
    }
  },

  /** A floor under 24 parallel pipes, the thinnest with five points round it. */
  PIPE_RACKS {
    @Override
    public Scene scene() {
      Scan scan = new Scan(Kind.PLANE, 0.002).structure().box(12_000, 0, 6, 0, 5, 0, 0);
      for (int pipe = 0; pipe < 24; pipe++) {
        double radius = 0.03 + 0.02 * (pipe % 4);
        Vector3 center = new Vector3(3, 0.3 + 0.4 * (pipe % 12), pipe < 12 ? 1 : 2);
        scan.pipe((int) (20_000 * radius), center, new Vector3(1, 0, 0), radius, 4);
      }
      return scan.scene();
    }

    @Override
    public List<Kind> kinds() {
      return List.of(Kind.PLANE, Kind.CYLINDER);
    }
  },

  /** A depth camera's smooth error is over twice its noise. */
  WARPED_TABLE {
    @Override
    public Scene scene() {
      return new Scan(Kind.PLANE, 0.001)
          .structure()
          .terrain(20_000, 0, 1.2, 0, 0.8, (x, y) -> 0.005 * Math.cos(4 * x) * Math.sin(3 * y + 1))
          .structure()
          .box(2000, 0.5, 0.7, 0.3, 0.5, 0.1, 0.1)
          .scene();
    }

    @Override
    public List<Kind> kinds() {
      return List.of(Kind.PLANE, Kind.CYLINDER);
    }
  },

  /** A wall whose depth comes in steps that are longer than the spacing of its points. */
  STEPPED_DEPTH {
    @Override
    public Scene scene() {
      Scan scan = new Scan(Kind.PLANE, 0).structure();
      for (int column = 0; column < 200; column++) {
        for (int row = 0; row < 150; row++) {
          double depth = 2 + 0.0012 * column + 0.0003 * row + 0.003 * scan.random.nextGaussian();
          double z = 0.012 * Math.rint(depth / 0.012);
          scan.add(z * (column - 100) / 500, z * (row - 75) / 500, z);
        }
      }
      return scan.scene();
    }
  },

  /** The same in a frame that is not the camera's. */
  TURNED_STEPPED_DEPTH {
    @Override
    public Scene scene() {
      return STEPPED_DEPTH.scene().rotated(1);
    }
  },

  /** A camera's noise is smooth, and five times as large on a far wall as on the table. */
  NEAR_TABLE_AND_FAR_WALL {
    @Override
    public Scene scene() {
      Scan scan = new Scan(Kind.PLANE, 0.0002).structure().box(30_000, 0, 0.5, 0, 0.4, 0, 0);
      return scan.structure()
          .shape(
              12_000,
              random -> {
                double x = random.nextDouble(0.8), z = random.nextDouble(0.4);
                double ripple = 0.006 * Math.sin(90 * x) * Math.sin(70 * z);
                return new double[] {x, 2 + ripple + 0.001 * random.nextGaussian(), z};
              })
          .scene();
    }
  },

  /** Exact and evenly spaced, as the layers of a grid are. */
  STOREYS {
    @Override
    public Scene scene() {
      Scan scan = new Scan(Kind.PLANE, 0);
      for (int storey = 0; storey < 8; storey++) {
        scan.structure().box(1500, 0, 20, 0, 20, 3 * storey, 3 * storey);
      }
      return scan.scene();
    }
  },

  /** The nearest points to each of the wall's are mostly the floor's. */
  SPARSE_WALL_BY_A_DENSE_FLOOR {
    @Override
    public Scene scene() {
      return new Scan(Kind.PLANE, 0.01)
          .structure()
          .box(20_000, 0, 10, 0, 10, 0, 0)
          .structure()
          .box(30, 0, 10, 0, 0, 1, 11)
          .scene();
    }
  },

  /** Of six deviations. */
  LOW_STEP {
    @Override
    public Scene scene() {
      return new Scan(Kind.PLANE, 0.002)
          .structure()
          .box(4000, 0, 1, 0, 1, 0, 0)
          .structure()
          .box(4000, 1, 2, 0, 1, 0.012, 0.012)
          .scene();
    }
  },

  /** Each side slopes by one degree. */
  SHALLOW_RIDGE {
    @Override
    public Scene scene() {
      return new Scan(Kind.PLANE, 0.002)
          .structure()
          .terrain(4000, -1, 0, 0, 1, (x, y) -> 0.0175 * x)
          .structure()
          .terrain(4000, 0, 1, 0, 1, (x, y) -> -0.0175 * x)
          .scene();
    }
  },

  /** Each row of the grid is an exact plane. */
  GABLE_ON_A_TURNED_GRID {
    @Override
    public Scene scene() {
      Scan scan = new Scan(Kind.PLANE, 0);
      for (int column = 0; column < 50; column++) {
        if (column % 25 == 0) {
          scan.structure();
        }
        for (int row = 0; row < 50; row++) {
          double height =
              0.4 * Math.abs(column - 24.5) + 0.2 * Math.sin(row * 91.7 + column * column);
          scan.add(0.6 * row - 0.8 * column, 0.8 * row + 0.6 * column, height);
        }
      }
      return scan.scene();
    }
  },

  /** Three at one height, which are one plane, over a floor. */
  DISTANT_SHELVES {
    @Override
    public Scene scene() {
      Scan scan = new Scan(Kind.PLANE, 0.003).structure().box(9000, 0, 12, 0, 4, 0, 0).structure();
      for (int x = 0; x < 12; x += 5) {
        scan.box(600, x, x + 1, 1, 2, 1.1, 1.1);
      }
      return scan.scene();
    }
  },

  /**
   * They are all of one height, so a slab would hold them. The two fronts could pass for one
   * cylinder.
   */
  BUSHES_BY_A_ROAD {
    @Override
    public Scene scene() {
      Scan scan = new Scan(Kind.PLANE, 0.02).structure().box(16_000, 0, 40, -7, 7, 0, 0);
      scan.structure()
          .box(3000, 0, 40, -7, -7, 0, 3)
          .structure()
          .box(3000, 0, 40, 7, 7, 0, 3)
          .clutter();
      for (int bush = 0; bush < 10; bush++) {
        double x = 1 + 3.8 * bush, y = bush % 2 == 0 ? -5 : 3;
        scan.box(600, x, x + 2, y, y + 2, 0.4, 1.7);
      }
      return scan.scene();
    }

    @Override
    public List<Kind> kinds() {
      return List.of(Kind.PLANE, Kind.CYLINDER);
    }
  },

  /** From the air. Each sweep is an exact upright plane. */
  SWEEPS_THROUGH_TREES {
    @Override
    public Scene scene() {
      Scan scan = new Scan(Kind.PLANE, 0.01).structure();
      double[][] tops = new double[80 * 200][];
      for (int i = 0; i < tops.length; i++) {
        double x = 0.45 * (i % 80), y = 0.18 * Math.floor(i / 80.0);
        boolean inTree =
            Math.hypot(x % 18 - 9, y % 18 - 9) < 4.5 && scan.random.nextDouble() < 0.75;
        tops[i] =
            new double[] {
              x, y + 0.04 * scan.random.nextGaussian(), inTree ? scan.random.nextDouble(3, 12) : 0
            };
      }
      Arrays.stream(tops).filter(top -> top[2] == 0).toList().forEach(scan::add);
      Arrays.stream(tops).filter(top -> top[2] > 2).forEach(top -> scan.clutter().add(top));
      return scan.map(p -> new double[] {0.6 * p[0] - 0.8 * p[1], 0.8 * p[0] + 0.6 * p[1], p[2]})
          .scene();
    }
  },

  /** A wall in twelve rings. Noise along the rays makes each ring a flat ribbon. */
  NOISY_SCAN_LINES {
    @Override
    public Scene scene() {
      Scan scan = new Scan(Kind.PLANE, 0).structure();
      for (int ring = -6; ring < 6; ring++) {
        for (int beam = -150; beam < 150; beam++) {
          double azimuth = 0.002 * beam,
              range = 3 / Math.cos(azimuth) + 0.012 * scan.random.nextGaussian();
          scan.add(range * Math.cos(azimuth), range * Math.sin(azimuth), range * 0.035 * ring);
        }
      }
      return scan.scene();
    }
  },

  /** The desk's plane cuts the heap. */
  DESK_AND_HEAP {
    @Override
    public Scene scene() {
      return new Scan(Kind.PLANE, 0.004)
          .structure()
          .box(14_000, 0, 8, 0, 4, 0, 0)
          .structure()
          .box(2500, 1, 2, 1, 2, 0.8, 0.8)
          .clutter()
          .box(5000, 6, 7, 2, 3, 0.3, 1.3)
          .scene();
    }
  },

  /** Most of a point's neighbours are clutter. */
  PLANE_IN_HEAVY_CLUTTER {
    @Override
    public Scene scene() {
      return new Scan(Kind.PLANE, 0.002)
          .structure()
          .terrain(400, 0, 1, 0, 1, (x, y) -> 0.3 + 0.3 * x)
          .clutter()
          .box(5600, 0, 1, 0, 1, 0, 1)
          .scene();
    }
  },

  /** Rings of its grid's points lie on cylinders. */
  GRIDDED_CUBE {
    @Override
    public Scene scene() {
      Scan scan = new Scan(Kind.PLANE, 0);
      for (int face = 0; face < 6; face++) {
        scan.structure();
        for (int u = 1; u < 15; u++) {
          for (int v = 1; v < 15; v++) {
            double[] point = new double[3];
            point[face % 3] = face < 3 ? 0 : 15;
            point[(face + 1) % 3] = u;
            point[(face + 2) % 3] = v;
            scan.add(point);
          }
        }
      }
      return scan.scene();
    }

    @Override
    public List<Kind> kinds() {
      return List.of(Kind.PLANE, Kind.CYLINDER);
    }
  },

  /** Each run of their pixels is an exact line. */
  PIXEL_STROKES {
    @Override
    public Scene scene() {
      Scan scan = new Scan(Kind.LINE, 0);
      for (int stroke = 0; stroke < 9; stroke++) {
        double angle = 0.03 + 0.34 * stroke, x = 150 + 45 * stroke, y = 150 + 70 * (stroke % 3);
        scan.structure()
            .stroke(
                x - 120 * Math.cos(angle),
                y - 120 * Math.sin(angle),
                x + 120 * Math.cos(angle),
                y + 120 * Math.sin(angle));
      }
      return scan.scene();
    }

    @Override
    public List<Kind> kinds() {
      return List.of(Kind.LINE, Kind.CIRCLE);
    }
  },

  /** Two rules, and between them a strip of scribbles that is far longer than it is thick. */
  ROW_OF_LETTERS {
    @Override
    public Scene scene() {
      Scan scan = new Scan(Kind.LINE, 0);
      scan.structure().stroke(0, 0, 900, 30).structure().stroke(0, 150, 900, 200).clutter();
      for (int letter = 0; letter < 50; letter++) {
        double x = 16 * letter, y = 80;
        for (int stroke = 0; stroke < 3; stroke++) {
          double nextX = 16 * letter + scan.random.nextInt(14),
              nextY = 70 + scan.random.nextInt(22);
          scan.stroke(x, y, nextX + 0.1, nextY);
          x = nextX;
          y = nextY;
        }
      }
      return scan.scene();
    }

    @Override
    public List<Kind> kinds() {
      return List.of(Kind.LINE);
    }
  },

  /** In pixels, and out of round by several times their rounding. */
  OVAL_COINS {
    @Override
    public Scene scene() {
      Scan scan = new Scan(Kind.LINE, 0);
      for (int coin = 0; coin < 15; coin++) {
        scan.structure();
        double wide = scan.random.nextDouble(19, 27), high = 0.94 * wide;
        for (int step = 0; step < 300; step++) {
          double angle = step * Math.PI / 150;
          scan.add(
              Math.rint(70 * (coin % 5) + wide * Math.cos(angle)),
              Math.rint(70 * (coin % 3) + high * Math.sin(angle)));
        }
      }
      return scan.scene();
    }

    @Override
    public List<Kind> kinds() {
      return List.of(Kind.CIRCLE);
    }
  },

  /** Eighty, of 24 points each. */
  SMALL_CIRCLES {
    @Override
    public Scene scene() {
      Scan scan = new Scan(Kind.LINE, 0.02);
      for (int circle = 0; circle < 80; circle++) {
        Vector2 center =
            new Vector2(
                5 * (circle % 10) + scan.random.nextDouble(),
                5 * Math.floor(circle / 10.0) + scan.random.nextDouble());
        scan.structure().shape(24, Shapes.circle(center, scan.random.nextDouble(0.8, 1.2)));
      }
      return scan.scene();
    }

    @Override
    public List<Kind> kinds() {
      return List.of(Kind.CIRCLE);
    }
  },

  /** They are closer than a neighbourhood is wide. */
  CLOSE_RINGS {
    @Override
    public Scene scene() {
      Vector2 center = new Vector2(0, 0);
      return new Scan(Kind.LINE, 0.04)
          .structure()
          .shape(250, Shapes.circle(center, 5))
          .structure()
          .shape(250, Shapes.circle(center, 5.35))
          .scene();
    }

    @Override
    public List<Kind> kinds() {
      return List.of(Kind.CIRCLE);
    }
  },

  /** A laser scan, in which far things lie on the walls' lines. */
  WALLS_AND_STRAYS {
    @Override
    public Scene scene() {
      Scan scan =
          new Scan(Kind.LINE, 0.008)
              .structure()
              .box(70, 0, 3, 1, 1)
              .structure()
              .box(60, 0, 2.5, -1, -1)
              .clutter();
      return scan.add(7, 1).add(9.5, 1).add(8, -1).add(-5, -1).box(12, 4, 10, 2, 6).scene();
    }

    @Override
    public List<Kind> kinds() {
      return List.of(Kind.LINE);
    }
  };

  public abstract Scene scene();

  /** The classes to fit. */
  public List<Kind> kinds() {
    return List.of(Kind.PLANE);
  }
}
