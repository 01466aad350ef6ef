package org.progx.opencv;

import java.io.File;
import java.io.IOException;
import java.util.List;
import org.bytedeco.javacpp.Loader;
import org.bytedeco.opencv.global.opencv_core;
import org.bytedeco.opencv.opencv_java;

/**
 * Loads the binaries behind the {@code org.opencv} classes on first use.
 *
 * <p>bytedeco's own loading pulls in highgui, which on Linux needs GTK 2. Nothing here calls
 * highgui, so on Linux the other libraries are loaded one by one.
 */
final class OpenCvLoader {
  /** What libopencv_java links to beside the core, each after those that it needs. */
  private static final List<String> MODULES =
      List.of(
          """
          imgproc imgcodecs videoio flann features2d calib3d dnn video objdetect ml photo plot
          phase_unwrapping tracking face bioinspired bgsegm aruco ximgproc xfeatures2d wechat_qrcode
          structured_light text saliency img_hash dnn_superres xphoto"""
              .split("\\s"));

  /** Goes with the version of OpenCV in the pom. */
  private static final String LINUX_SUFFIX = ".so.413";

  private static boolean loaded;

  private OpenCvLoader() {}

  static synchronized void load() throws IOException {
    if (loaded) {
      return;
    }
    try {
      if (Loader.getPlatform().startsWith("linux")) {
        loadWithoutHighgui();
      } else {
        Loader.load(opencv_java.class);
      }
    } catch (LinkageError e) {
      throw failure("OpenCV", e);
    }
    loaded = true;
  }

  static IOException failure(String library, LinkageError cause) {
    return new IOException(
        "%s's binaries for %s could not be loaded: %s"
            .formatted(library, Loader.getPlatform(), cause),
        cause);
  }

  private static void loadWithoutHighgui() throws IOException {
    Loader.load(opencv_core.class);
    for (String module : MODULES) {
      loadResource("libopencv_" + module + LINUX_SUFFIX);
    }
    loadResource("libopencv_java.so");
  }

  private static void loadResource(String name) throws IOException {
    File file = Loader.cacheResource(opencv_java.class, Loader.getPlatform() + "/" + name);
    if (file == null) {
      throw new UnsatisfiedLinkError(name + " is not on the class path");
    }
    System.load(file.getAbsolutePath());
  }
}
