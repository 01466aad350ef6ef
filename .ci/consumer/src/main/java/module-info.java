module app {
  requires org.progx;
}
