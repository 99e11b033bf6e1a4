<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.clockface</groupId>
    <artifactId>clockface</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>clockface-analysis</artifactId>
  <description>Timetable checker and summary. It knows nothing of the solver.</description>

  <dependencies>
    <dependency>
      <groupId>org.clockface</groupId>
      <artifactId>clockface-domain</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.clockface</groupId>
      <artifactId>clockface-domain</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
