package org.progx.cli;

import java.time.Duration;
import java.util.Locale;
import java.util.Timer;
import java.util.TimerTask;
import org.jspecify.annotations.Nullable;

/** One line on a terminal that shows long work going on. Anywhere else it writes nothing. */
final class ProgressBar implements AutoCloseable {
  /** Work that is over sooner would only make the line flicker. */
  private static final Duration DELAY = Duration.ofMillis(400);

  private static final Duration FRAME = Duration.ofMillis(100);
  private static final int BAR_CELLS = 20;

  /** A line that wraps cannot be redrawn, and no terminal in use is narrower than 80. */
  private static final int LINE_CELLS = 79;

  private final Streams streams;
  private final int total;
  private final long start = System.nanoTime();
  private final @Nullable Timer timer;
  private int done;
  private double share;
  private String activity = "";
  private boolean drawn;

  /** The total is the number of inputs. */
  ProgressBar(Streams streams, int total) {
    this.streams = streams;
    this.total = total;
    timer = streams.terminal() ? new Timer("progx-progress", true) : null;
    if (timer != null) {
      TimerTask redraw =
          new TimerTask() {
            @Override
            public void run() {
              draw();
            }
          };
      timer.schedule(redraw, DELAY.toMillis(), FRAME.toMillis());
    }
  }

  boolean isVisible() {
    return timer != null;
  }

  /** The share, from 0 to 1, is of the current input. */
  synchronized void show(String activity, double share) {
    this.activity = activity;
    this.share = share;
  }

  /** Clears the line, and keeps it clear for other output until the next {@link #show}. */
  synchronized void hide() {
    activity = "";
    if (drawn) {
      streams.err().print("\r" + " ".repeat(LINE_CELLS) + "\r");
      streams.err().flush();
      drawn = false;
    }
  }

  synchronized void advance() {
    done++;
  }

  @Override
  public void close() {
    if (timer != null) {
      timer.cancel();
    }
    hide();
  }

  synchronized void draw() {
    if (activity.isEmpty()) {
      return;
    }
    int filled = (int) (BAR_CELLS * Math.min(1, (done + share) / total));
    String line =
        String.format(
            Locale.ROOT,
            "[%s%s] %s%.1f s  %s",
            "#".repeat(filled),
            "-".repeat(BAR_CELLS - filled),
            total > 1 ? (done + 1) + "/" + total + "  " : "",
            (System.nanoTime() - start) / 1e9,
            activity);
    streams.err().print("\r" + (line + " ".repeat(LINE_CELLS)).substring(0, LINE_CELLS));
    streams.err().flush();
    drawn = true;
  }
}
