import org.jspecify.annotations.NullMarked;

/** Point files in; JSON, labelled files and pictures out. */
@NullMarked
module org.progx.io {
  requires transitive java.desktop;
  requires transitive org.progx;
  requires com.fasterxml.jackson.jr.ob;
  requires com.ning.compress.lzf;
  requires de.siegmar.fastcsv;

  exports org.progx.io;
  exports org.progx.plot;
}
