<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.abapformats</groupId>
    <artifactId>abap-formats-parent</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>abap-formats-gcts</artifactId>
  <name>abap-formats gCTS format</name>
  <description>Reads and writes gCTS repositories.</description>

  <dependencies>
    <dependency>
      <groupId>dev.abapformats</groupId>
      <artifactId>abap-formats-toolkit</artifactId>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.service.component.annotations</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.abapformats</groupId>
      <artifactId>abap-formats-testkit</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
