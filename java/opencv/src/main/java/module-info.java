import org.jspecify.annotations.NullMarked;

/** Images and video to matches, segments and tracks, and conversions to and from OpenCV's types. */
@NullMarked
module org.progx.opencv {
  requires transitive java.desktop;
  requires transitive org.bytedeco.opencv;
  requires transitive org.progx;
  requires org.bytedeco.ffmpeg;

  exports org.progx.opencv;
}
