<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.progx</groupId>
    <artifactId>progx-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>progx-measure</artifactId>
  <name>progx-measure</name>
  <description>Error against ground truth, for the command line, benchmarks and tests. Not API.</description>

  <dependencies>
    <dependency>
      <groupId>org.progx</groupId>
      <artifactId>progx-core</artifactId>
    </dependency>
  </dependencies>
</project>
