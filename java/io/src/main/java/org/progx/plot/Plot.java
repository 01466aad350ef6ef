package org.progx.plot;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.progx.Correspondences;
import org.progx.Matches;
import org.progx.PointSet;
import org.progx.Points2;
import org.progx.Points3;
import org.progx.Segmentation;
import org.progx.Segments;
import org.progx.Vector3;
import org.progx.io.internal.AtomicFile;

/**
 * A picture of a fit: the points coloured by instance, the fitted shapes, grey outliers and a
 * legend. It needs no display and no fonts. A plot is immutable; each option returns a new one.
 *
 * <pre>{@code
 * Plot.of(cloud, result).title("Street").write(Path.of("street.png"));
 * }</pre>
 */
public final class Plot {
  // Pixels. The default is sharp on a page of text, also on a dense screen.
  private static final int DEFAULT_WIDTH = 1400;
  private static final int MIN_WIDTH = 100;
  private static final int MAX_WIDTH = 8000;

  // Rows drawn at most, beyond which a picture gains nothing but size.
  private static final int MAX_CLOUD_ROWS = 400_000;
  private static final int MAX_FLAT_ROWS = 30_000;

  private final PointSet points;
  private final Segmentation<?> result;
  private final Style style;

  private record Style(
      String title, int width, List<BufferedImage> images, Function<Cloud, Camera> camera) {}

  private Plot(PointSet points, Segmentation<?> result, Style style) {
    this.points = points;
    this.result = result;
    this.style = style;
  }

  /**
   * Starts a plot.
   *
   * @param points the input of a fit
   * @param result its result, or a snapshot
   * @return a plot without a title, 1,400 pixels wide
   * @throws IllegalArgumentException if the result is for another number of rows
   */
  public static Plot of(PointSet points, Segmentation<?> result) {
    if (points.size() != result.size()) {
      throw new IllegalArgumentException(
          "the result must be that of the points, but it has %s rows and they have %s"
              .formatted(result.size(), points.size()));
    }
    return new Plot(points, result, new Style("", DEFAULT_WIDTH, List.of(), Viewpoint::choose));
  }

  /**
   * Sets the line above the picture.
   *
   * @param title any text; it is never taken for markup
   * @return the changed plot
   */
  public Plot title(String title) {
    return with(new Style(title, style.width, style.images, style.camera));
  }

  /**
   * Sets the size. The whole picture scales, and its height follows from the data.
   *
   * @param pixels the width, from 100 to 8,000
   * @return the changed plot
   */
  public Plot width(int pixels) {
    if (pixels < MIN_WIDTH || pixels > MAX_WIDTH) {
      throw new IllegalArgumentException(
          "width must be from %s to %s pixels, but is %s".formatted(MIN_WIDTH, MAX_WIDTH, pixels));
    }
    return with(new Style(style.title, pixels, style.images, style.camera));
  }

  /**
   * Draws the data over the images that it came from. Coordinates are then pixels, with y down and
   * the centre of the top left pixel at (0, 0).
   *
   * @param images two for matches, none for a cloud, and otherwise one: for tracks, the first frame
   * @return the changed plot
   * @throws IllegalArgumentException for another number of images
   */
  public Plot over(BufferedImage... images) {
    int wanted = points instanceof Matches ? 2 : points instanceof Points3 ? 0 : 1;
    if (images.length != wanted) {
      throw new IllegalArgumentException(
          "the number of images under %s must be %s, but is %s"
              .formatted(points.getClass().getSimpleName(), wanted, images.length));
    }
    return with(new Style(style.title, style.width, List.of(images), style.camera));
  }

  /**
   * Sets the side from which a cloud is seen. Left out, it is chosen from the cloud.
   *
   * @param direction from the cloud towards the viewer, of any length
   * @param up what points up in the picture, of any length; not parallel to the direction
   * @return the changed plot
   * @throws IllegalArgumentException if the vectors are zero or parallel, or the data is no cloud
   */
  public Plot viewFrom(Vector3 direction, Vector3 up) {
    if (!(points instanceof Points3)) {
      throw new IllegalArgumentException(
          "only Points3 have a viewpoint, but these are " + points.getClass().getSimpleName());
    }
    double area = direction.cross(up).length();
    if (area == 0 || !Double.isFinite(area)) {
      throw new IllegalArgumentException(
          "direction and up must be finite, not zero and not parallel, but are %s and %s"
              .formatted(direction, up));
    }
    return with(
        new Style(style.title, style.width, style.images, c -> new Camera(c, direction, up)));
  }

  /**
   * Draws the picture in memory.
   *
   * @return a new RGB image
   */
  public BufferedImage toImage() {
    return RasterCanvas.render(figure(), style.width);
  }

  /**
   * Writes the picture, whole or not at all. As HTML, a cloud can be rotated and zoomed.
   *
   * @param file a name that ends in {@code .png}, {@code .svg} or {@code .html}
   * @throws IOException if the file cannot be written
   * @throws IllegalArgumentException for any other ending
   */
  public void write(Path file) throws IOException {
    String name = file.toString().toLowerCase(Locale.ROOT);
    byte[] bytes =
        switch (name.substring(Math.max(0, name.lastIndexOf('.')))) {
          case ".png" -> Rasters.png(toImage());
          case ".svg" -> svg().getBytes(UTF_8);
          case ".html" -> html().getBytes(UTF_8);
          default ->
              throw new IllegalArgumentException(
                  "a picture's name must end in .png, .svg or .html, but is " + file);
        };
    AtomicFile.write(file, out -> out.write(bytes));
  }

  private Plot with(Style changed) {
    return new Plot(points, result, changed);
  }

  private String svg() {
    return SvgCanvas.render(figure(), style.width);
  }

  private String html() throws IOException {
    return points instanceof Points3
        ? WebPage.rotating(style.title, cloudView(scene()))
        : WebPage.showing(style.title, svg());
  }

  private Figure figure() {
    Scene scene = scene();
    Chart chart = points instanceof Points3 ? new CloudChart(cloudView(scene)) : flatChart(scene);
    return new Figure(style.title, chart, new Legend(scene));
  }

  private Scene scene() {
    return new Scene(points, result, points instanceof Points3 ? MAX_CLOUD_ROWS : MAX_FLAT_ROWS);
  }

  private CloudView cloudView(Scene scene) {
    var cloud = new Cloud(scene);
    return new CloudView(cloud, style.camera.apply(cloud));
  }

  private Chart flatChart(Scene scene) {
    return points instanceof Matches
        ? new MatchesChart(scene, backdrop(scene, 0), backdrop(scene, 1))
        : new FlatChart(backdrop(scene, 0), overlay(scene));
  }

  private FlatChart.Overlay overlay(Scene scene) {
    if (points instanceof Points2) {
      return new PointsOverlay(scene);
    }
    if (points instanceof Segments) {
      return new SegmentsOverlay(scene);
    }
    return points instanceof Correspondences ? new PosesOverlay(scene) : new TracksOverlay(scene);
  }

  private Backdrop backdrop(Scene scene, int view) {
    return style.images.isEmpty() ? Axes.framing(scene) : new Photo(style.images.get(view));
  }
}
