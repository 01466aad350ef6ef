package org.progx.plot;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.awt.Color;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.progx.Vector3;

/** HTML pages that need no other file and no network. */
final class WebPage {
  private static final Pattern PLACEHOLDER = Pattern.compile("@(\\w+)@");

  /** Steps in one radius of the cloud. Coordinates are sent as 16-bit integers. */
  private static final int STEPS = 32000;

  /** Bytes: three coordinates, and red, green, blue and alpha. */
  private static final int POINT_SIZE = 10;

  /** A checkbox has the number of its label. Those that the legend does not list share this one. */
  private static final int REST = Legend.MAX_LISTED + 1;

  private WebPage() {}

  static String showing(String title, String svg) throws IOException {
    return fill("flat.html", Map.of("title", Markup.escape(title), "svg", svg));
  }

  /** A page on which the cloud rotates and zooms, starting from the given view. */
  static String rotating(String title, CloudView view) throws IOException {
    var legend = new Legend(view.cloud().scene());
    // The outliers come last, and so hide no instance at their own depth.
    IntStream labels =
        IntStream.concat(IntStream.rangeClosed(1, view.cloud().instanceCount()), IntStream.of(0));
    String scene =
        """
        {"steps":%s,"distance":%s,"elevation":%s,"center":[%s,%s],"size":[%s,%s],"groups":[%s]}"""
            .formatted(
                STEPS,
                Camera.DISTANCE,
                view.camera().elevation(),
                view.x().middle(),
                view.y().middle(),
                view.x().length(),
                view.y().length(),
                labels.mapToObj(label -> group(label, view)).collect(joining(",\n")));
    return fill(
        "cloud.html",
        Map.of(
            "title", Markup.escape(title),
            "legend", checkboxes(legend),
            "scene", scene,
            "script", resource("cloud.js")));
  }

  private static String checkboxes(Legend legend) {
    Stream<String> listed =
        legend.entries().stream()
            .map(entry -> checkbox(entry.label(), Palette.color(entry.style()), entry.text()));
    Stream<String> rest =
        legend.rest().stream().map(text -> checkbox(REST, Palette.FAINT_INK, text));
    return Stream.concat(listed, rest).collect(joining("\n"));
  }

  private static String checkbox(int box, Color color, String text) {
    return "<label><input type='checkbox' id='box%s' checked style='accent-color:%s'> <b>%s</b> %s</label>"
        .formatted(
            box, Palette.css(color), box == 0 || box == REST ? "" : box, Markup.escape(text));
  }

  private static String group(int label, CloudView view) {
    List<Vector3> points = view.cloud().points(label);
    int[] colors = view.colors(label);
    var bytes = ByteBuffer.allocate(POINT_SIZE * colors.length);
    for (int color : colors) {
      bytes.putInt(color << 8 | 0xFF);
    }
    bytes.order(ByteOrder.LITTLE_ENDIAN);
    for (Vector3 point : points) {
      for (double coordinate : view.camera().upright(point).toArray()) {
        bytes.putShort((short) Math.round(STEPS * coordinate));
      }
    }
    int style = view.cloud().scene().style(label);
    return """
        {"box":%s,"badge":%s,"color":"%s","ink":"%s","outline":"%s","dot":%s,"edges":%s,"points":"%s"}"""
        .formatted(
            Math.min(label, REST),
            label <= Legend.MAX_LISTED ? label : 0,
            Palette.css(Palette.color(style)),
            Palette.css(Palette.inkOn(Palette.color(style))),
            Palette.css(Palette.outline(style)),
            view.dotRadius(label),
            view.cloud().wireframe(label).stream()
                .map(edge -> inSteps(edge, view.camera()))
                .toList(),
            Base64.getEncoder().encodeToString(bytes.array()));
  }

  private static List<List<Long>> inSteps(Wireframe.Edge edge, Camera camera) {
    return Stream.of(edge.from(), edge.to())
        .map(corner -> camera.upright(corner).times(STEPS))
        .map(p -> List.of(Math.round(p.x()), Math.round(p.y()), Math.round(p.z())))
        .toList();
  }

  /** In one pass, so that a value which looks like a placeholder stays as it is. */
  private static String fill(String template, Map<String, String> values) throws IOException {
    return PLACEHOLDER
        .matcher(resource(template))
        .replaceAll(name -> Matcher.quoteReplacement(values.get(name.group(1))));
  }

  private static String resource(String name) throws IOException {
    try (InputStream in = Objects.requireNonNull(WebPage.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }
}
