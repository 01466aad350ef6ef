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

  <artifactId>progx-opencv</artifactId>
  <name>progx-opencv</name>
  <description>Images and video to matches, segments and tracks, and conversions to and from Mat.</description>

  <properties>
    <!-- Only this platform's binaries are downloaded. The profiles below recognise other hosts. -->
    <opencv.platform>linux-x86_64</opencv.platform>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.progx</groupId>
      <artifactId>progx-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.bytedeco</groupId>
      <artifactId>opencv</artifactId>
      <version>4.13.0-${javacpp.version}</version>
    </dependency>
    <!-- This OpenCV reads no common video format. The FFmpeg is the build without GPL parts. -->
    <dependency>
      <groupId>org.bytedeco</groupId>
      <artifactId>ffmpeg</artifactId>
      <version>8.0.1-${javacpp.version}</version>
    </dependency>
  </dependencies>

  <profiles>
    <profile>
      <!-- ./progx leaves this large download out until it is given an image or a video. -->
      <id>opencv-binaries</id>
      <activation>
        <property><name>!progx.opencv.skip</name></property>
      </activation>
      <dependencies>
        <dependency>
          <groupId>org.bytedeco</groupId>
          <artifactId>javacpp</artifactId>
          <version>${javacpp.version}</version>
          <classifier>${opencv.platform}</classifier>
          <scope>runtime</scope>
        </dependency>
        <dependency>
          <groupId>org.bytedeco</groupId>
          <artifactId>opencv</artifactId>
          <version>4.13.0-${javacpp.version}</version>
          <classifier>${opencv.platform}</classifier>
          <scope>runtime</scope>
        </dependency>
        <dependency>
          <groupId>org.bytedeco</groupId>
          <artifactId>openblas</artifactId>
          <version>0.3.31-${javacpp.version}</version>
          <classifier>${opencv.platform}</classifier>
          <scope>runtime</scope>
        </dependency>
        <dependency>
          <groupId>org.bytedeco</groupId>
          <artifactId>ffmpeg</artifactId>
          <version>8.0.1-${javacpp.version}</version>
          <classifier>${opencv.platform}</classifier>
          <scope>runtime</scope>
        </dependency>
      </dependencies>
    </profile>
    <profile>
      <id>opencv-linux-arm64</id>
      <activation>
        <os><name>linux</name><arch>aarch64</arch></os>
      </activation>
      <properties>
        <opencv.platform>linux-arm64</opencv.platform>
      </properties>
    </profile>
    <profile>
      <id>opencv-macosx-arm64</id>
      <activation>
        <os><family>mac</family><arch>aarch64</arch></os>
      </activation>
      <properties>
        <opencv.platform>macosx-arm64</opencv.platform>
      </properties>
    </profile>
    <profile>
      <id>opencv-macosx-x86_64</id>
      <activation>
        <os><family>mac</family><arch>x86_64</arch></os>
      </activation>
      <properties>
        <opencv.platform>macosx-x86_64</opencv.platform>
      </properties>
    </profile>
    <profile>
      <id>opencv-windows-x86_64</id>
      <activation>
        <os><family>windows</family><arch>amd64</arch></os>
      </activation>
      <properties>
        <opencv.platform>windows-x86_64</opencv.platform>
      </properties>
    </profile>
  </profiles>
</project>
