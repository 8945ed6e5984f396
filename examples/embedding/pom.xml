<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.example</groupId>
  <artifactId>embedding</artifactId>
  <version>1.0.0</version>

  <properties>
    <abap-formats.version>1.2.0</abap-formats.version>
    <maven.compiler.release>25</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.abapformats</groupId>
      <artifactId>abap-formats-engine</artifactId>
      <version>${abap-formats.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.abapformats</groupId>
      <artifactId>abap-formats-abapgit</artifactId>
      <version>${abap-formats.version}</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>dev.abapformats</groupId>
      <artifactId>abap-formats-aff</artifactId>
      <version>${abap-formats.version}</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>dev.abapformats</groupId>
      <artifactId>abap-formats-gcts</artifactId>
      <version>${abap-formats.version}</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>dev.abapformats</groupId>
      <artifactId>abap-formats-testkit</artifactId>
      <version>${abap-formats.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.5.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.7.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>3.5.1</version>
      </plugin>
      <plugin>
        <groupId>com.diffplug.spotless</groupId>
        <artifactId>spotless-maven-plugin</artifactId>
        <version>3.12.0</version>
      </plugin>
    </plugins>
  </build>
</project>
