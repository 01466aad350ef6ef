package org.progx.internal.models.footprint;

/**
 * The share of a region that some points cover: of the cells of a grid whose centres lie in the
 * region, those that hold a point. Cells are as small as the points' density allows. Points are
 * first merged on a fine raster, so neither their order nor repeated ones matter.
 */
final class AreaCoverage {
  private static final int RASTER_SIDE = 256;

  /** Each cell spans several pixels of the raster. */
  private static final int MOST_CELLS_ACROSS = 64;

  /** Evenly random points leave 2% of such cells empty, and a square lattice none. */
  private static final double POINTS_PER_CELL = 4;

  /** Under this share, the points are so much denser than assumed that smaller cells are tried. */
  private static final double REFINED_BELOW = 0.8;

  private final long[] raster = new long[RASTER_SIDE * RASTER_SIDE / 64];
  private final int[] pixels;
  private int distinct;

  AreaCoverage(int points) {
    pixels = new int[Math.min(points, RASTER_SIDE * RASTER_SIDE)];
  }

  /** A point of the unit square. */
  void add(double x, double y) {
    int pixel = onRaster(y) * RASTER_SIDE + onRaster(x);
    long bit = 1L << (pixel & 63);
    if ((raster[pixel >> 6] & bit) == 0) {
      raster[pixel >> 6] |= bit;
      pixels[distinct++] = pixel;
    }
  }

  /** Of a region of the unit square, which stands for a rectangle of this width over height. */
  double of(Polygon region, double aspect) {
    double cells = distinct / (POINTS_PER_CELL * region.area());
    double share = occupiedShare(region, aspect, cells);
    return share > 0 && share < REFINED_BELOW
        ? occupiedShare(region, aspect, cells / share)
        : share;
  }

  private double occupiedShare(Polygon region, double aspect, double cells) {
    int lines = cellsAcross(Math.min(cells, Math.sqrt(cells / aspect)));
    int columns = cellsAcross(Math.min(cells / lines, Math.sqrt(cells * aspect)));
    long[] occupied = new long[lines];
    for (int i = 0; i < distinct; i++) {
      int line = pixels[i] / RASTER_SIDE * lines / RASTER_SIDE;
      occupied[line] |= 1L << (pixels[i] % RASTER_SIDE * columns / RASTER_SIDE);
    }
    int inside = 0;
    long covered = 0;
    for (int line = 0; line < lines; line++) {
      double[] span = region.spanAt((line + 0.5) / lines);
      for (int column = 0; column < columns; column++) {
        double x = (column + 0.5) / columns;
        if (x >= span[0] && x <= span[1]) {
          inside++;
          covered += (occupied[line] >>> column) & 1;
        }
      }
    }
    return inside == 0 ? 1 : (double) covered / inside;
  }

  private static int cellsAcross(double wanted) {
    return Math.max(1, Math.min((int) wanted, MOST_CELLS_ACROSS));
  }

  private static int onRaster(double share) {
    return Math.max(0, Math.min((int) (share * RASTER_SIDE), RASTER_SIDE - 1));
  }
}
