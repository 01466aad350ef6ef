package org.progx.cli;

/** What a report is written in. */
enum Format {
  TEXT,
  JSON
}
