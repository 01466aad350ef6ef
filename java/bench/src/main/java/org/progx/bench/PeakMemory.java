package org.progx.bench;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import javax.management.JMException;
import javax.management.ObjectName;

/**
 * An upper bound on the memory that work on one thread needs: all that it allocates on the Java
 * heap, plus the peak growth of the process. The two are disjoint when the heap is fixed and
 * touched in advance, as java/bench/run has it.
 */
final class PeakMemory {
  private static final Path STATUS = Path.of("/proc/self/status");
  private static final Path CLEAR_REFS = Path.of("/proc/self/clear_refs");

  /** Written to clear_refs, it sets the peak resident size to the present one: see proc(5). */
  private static final String RESET_PEAK = "5";

  private PeakMemory() {}

  /** Empty unless this is Linux, with a JVM that can trim the C heap. */
  static Optional<Long> bytes(Runnable work) throws IOException {
    if (!Files.isWritable(CLEAR_REFS) || !trimNativeHeap()) {
      return Optional.empty();
    }
    ThreadMXBean threads = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);
    Files.writeString(CLEAR_REFS, RESET_PEAK);
    long resident = status("VmRSS:");
    long allocated = threads.getCurrentThreadAllocatedBytes();
    work.run();
    long heap = threads.getCurrentThreadAllocatedBytes() - allocated;
    return Optional.of(heap + status("VmHWM:") - resident);
  }

  /** Pages that malloc has kept from earlier work would otherwise hide as much of this work's. */
  private static boolean trimNativeHeap() {
    try {
      ObjectName commands = new ObjectName("com.sun.management:type=DiagnosticCommand");
      ManagementFactory.getPlatformMBeanServer()
          .invoke(commands, "systemTrimNativeHeap", null, null);
      return true;
    } catch (JMException unsupported) {
      return false;
    }
  }

  private static long status(String field) throws IOException {
    for (String line : Files.readAllLines(STATUS)) {
      if (line.startsWith(field)) {
        return 1024 * Long.parseLong(line.replaceAll("\\D", ""));
      }
    }
    throw new IOException(STATUS + " has no " + field);
  }
}
