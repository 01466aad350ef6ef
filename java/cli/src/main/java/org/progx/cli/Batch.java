package org.progx.cli;

import java.io.IOException;
import java.util.List;

/** Works through inputs in order. One that is bad is reported, and the rest are still done. */
final class Batch {
  /** What a command does with one input. */
  interface Work {
    /** Reads and fits. It returns what to print or write, which is done with the bar hidden. */
    Delivery run(Input input, ProgressBar progress) throws IOException;
  }

  interface Delivery {
    void deliver() throws IOException;
  }

  /** Told of an input that has no result. */
  interface Failures {
    void add(Input input, String message) throws IOException;
  }

  private final Streams streams;
  private final Failures failures;
  private int status = Main.SUCCESS;

  private Batch(Streams streams, Failures failures) {
    this.streams = streams;
    this.failures = failures;
  }

  /** Returns the exit code. */
  static int run(Streams streams, List<Input> inputs, Work work, Failures failures) {
    Batch batch = new Batch(streams, failures);
    try (ProgressBar progress = new ProgressBar(streams, inputs.size())) {
      for (int i = 0; i < inputs.size() && !streams.out().checkError(); i++) {
        progress.show("reading " + inputs.get(i).name(), 0);
        Delivery delivery = batch.attempt(inputs.get(i), work, progress);
        progress.hide();
        batch.deliver(delivery);
        progress.advance();
      }
    }
    return batch.status;
  }

  private Delivery attempt(Input input, Work work, ProgressBar progress) {
    try {
      return work.run(input, progress);
    } catch (IOException e) {
      return failed(input, String.valueOf(e.getMessage()));
    } catch (IllegalArgumentException e) {
      return failed(input, input.name() + ": " + e.getMessage());
    } catch (OutOfMemoryError e) {
      return failed(
          input, input.name() + ": out of memory; allow more, as with JDK_JAVA_OPTIONS=-Xmx16g");
    }
  }

  private Delivery failed(Input input, String message) {
    return () -> {
      report(message);
      failures.add(input, message);
    };
  }

  private void deliver(Delivery delivery) {
    try {
      delivery.deliver();
    } catch (IOException e) {
      report(String.valueOf(e.getMessage()));
    }
  }

  private void report(String message) {
    streams.warn(message);
    status = Main.BAD_INPUT;
  }
}
