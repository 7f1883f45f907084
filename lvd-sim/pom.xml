<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.lvd</groupId>
    <artifactId>lvd</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>lvd-sim</artifactId>
  <description>Random trees and alignments.</description>

  <dependencies>
    <dependency>
      <groupId>org.lvd</groupId>
      <artifactId>lvd-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
      <version>${commons-math.version}</version>
    </dependency>
  </dependencies>
</project>
