package org.progx.internal.jni;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;

/** Takes this platform's library out of the jar and loads it. */
final class LibraryLoader {
  /** Names the only folder that the library may be written to. */
  static final String CACHE_PROPERTY = "progx.cache";

  private static boolean loaded;

  private LibraryLoader() {}

  /** Loads the library into this class loader, or throws {@link UnsatisfiedLinkError} with why. */
  static synchronized void ensureLoaded() {
    if (!loaded) {
      load(read(HostPlatform.name()));
      loaded = true;
    }
  }

  private static void load(byte[] library) {
    String chosen = System.getProperty(CACHE_PROPERTY);
    Path cache = chosen == null ? userCache() : Path.of(chosen).toAbsolutePath();
    try {
      if (chosen == null) {
        loadFromCacheOrTemporaryFolder(library, cache);
      } else {
        loadFromCache(library, cache);
      }
    } catch (IllegalCallerException e) {
      Module module = LibraryLoader.class.getModule();
      throw failure(
          "native access is denied; allow it with --enable-native-access="
              + (module.isNamed() ? module.getName() : "ALL-UNNAMED"),
          e);
    }
  }

  /** The library is gzipped for the checksum: loading a damaged one could crash the process. */
  private static byte[] read(String platform) {
    String resource = platform.concat("/jniprogx.gz");
    try (InputStream packed = LibraryLoader.class.getResourceAsStream(resource)) {
      if (packed == null) {
        throw new UnsatisfiedLinkError("this build has no native library for " + platform);
      }
      try (InputStream library = new GZIPInputStream(packed)) {
        return library.readAllBytes();
      }
    } catch (IOException e) {
      throw failure("the native library for " + platform + " is corrupt: " + e.getMessage(), e);
    }
  }

  private static Path userCache() {
    String base = System.getenv("XDG_CACHE_HOME");
    if (base == null || base.isEmpty()) {
      base = System.getenv("LOCALAPPDATA");
    }
    return base == null
        ? Path.of(System.getProperty("user.home"), ".cache", "progx")
        : Path.of(base, "progx");
  }

  private static void loadFromCacheOrTemporaryFolder(byte[] library, Path cache) {
    // Others can write to the temporary folder, so no file found there is trusted.
    Path temporary = Path.of(System.getProperty("java.io.tmpdir")).toAbsolutePath();
    // A user with no home, as in many containers, has the relative path "?".
    if (!cache.isAbsolute()) {
      loadPrivateCopy(library, temporary);
      return;
    }
    try {
      loadFromCache(library, cache);
    } catch (UnsatisfiedLinkError first) {
      try {
        loadPrivateCopy(library, temporary);
      } catch (UnsatisfiedLinkError second) {
        throw failure(first.getMessage() + "; " + second.getMessage(), second);
      }
    }
  }

  private static void loadFromCache(byte[] library, Path cache) {
    try {
      System.load(new LibraryCache(cache).sharedCopy(library).toString());
    } catch (IOException | UnsatisfiedLinkError e) {
      // A JVM binds a file to one class loader. Any other cause recurs and is reported there.
      loadPrivateCopy(library, cache);
    }
  }

  private static void loadPrivateCopy(byte[] library, Path folder) {
    Path file;
    try {
      file = new LibraryCache(folder).privateCopy(library);
    } catch (IOException e) {
      throw failure(
          "cannot write the native library to %s (%s); choose a folder with -D%s"
              .formatted(folder, e, CACHE_PROPERTY),
          e);
    }
    try {
      System.load(file.toString());
    } catch (UnsatisfiedLinkError e) {
      String reason = String.valueOf(e.getMessage()).replace(file + ": ", "");
      throw failure(
          "cannot run the native library from %s (%s); if that folder is noexec, choose another with -D%s"
              .formatted(folder, reason, CACHE_PROPERTY),
          e);
    } finally {
      LibraryCache.discard(file);
    }
  }

  private static UnsatisfiedLinkError failure(String reason, Throwable detail) {
    UnsatisfiedLinkError error = new UnsatisfiedLinkError(reason);
    error.addSuppressed(detail);
    return error;
  }
}
