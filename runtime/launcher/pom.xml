<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.abapformats</groupId>
    <artifactId>abap-formats-parent</artifactId>
    <version>1.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>abap-formats-launcher</artifactId>
  <name>abap-formats launcher</name>
  <description>Starts Apache Felix, and builds the distribution.</description>

  <dependencies>
    <!-- The class path -->
    <dependency>
      <groupId>org.apache.felix</groupId>
      <artifactId>org.apache.felix.framework</artifactId>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <version>2.0.20</version>
      <scope>runtime</scope>
    </dependency>

    <!-- bundles/: these and what they depend on -->
    <dependency>
      <groupId>dev.abapformats</groupId>
      <artifactId>abap-formats-pages</artifactId>
      <version>${project.version}</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>dev.abapformats</groupId>
      <artifactId>abap-formats-engine</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>dev.abapformats</groupId>
      <artifactId>abap-formats-commands</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.felix</groupId>
      <artifactId>org.apache.felix.scr</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.service.component</artifactId>
      <version>1.5.1</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.util.promise</artifactId>
      <version>1.3.0</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.util.function</artifactId>
      <version>1.2.0</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.eclipse.jgit</groupId>
      <artifactId>org.eclipse.jgit</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>com.networknt</groupId>
      <artifactId>json-schema-validator</artifactId>
      <scope>runtime</scope>
    </dependency>

    <!-- bundles/legacy/: the releases 1.0 and 1.1 came with Jackson 2, so a plug-in may import it. -->
    <dependency>
      <groupId>com.fasterxml.jackson.dataformat</groupId>
      <artifactId>jackson-dataformat-yaml</artifactId>
      <version>2.23.1</version>
      <scope>runtime</scope>
    </dependency>

    <!-- bundles/shell/ -->
    <dependency>
      <groupId>dev.abapformats</groupId>
      <artifactId>abap-formats-shell</artifactId>
      <version>${project.version}</version>
      <scope>runtime</scope>
    </dependency>

    <!-- formats/ -->
    <dependency>
      <groupId>dev.abapformats</groupId>
      <artifactId>abap-formats-aff-schema</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>dev.abapformats</groupId>
      <artifactId>abap-formats-abapgit</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>dev.abapformats</groupId>
      <artifactId>abap-formats-aff</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>dev.abapformats</groupId>
      <artifactId>abap-formats-gcts</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>dev.abapformats</groupId>
      <artifactId>abap-formats-adt</artifactId>
      <scope>runtime</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <!-- The assembly only adds files. formats/ is left alone, since users install into it. -->
        <artifactId>maven-clean-plugin</artifactId>
        <version>3.5.0</version>
        <executions>
          <execution>
            <id>drop-old-bundles</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>clean</goal>
            </goals>
            <configuration>
              <excludeDefaultDirectories>true</excludeDefaultDirectories>
              <filesets>
                <fileset>
                  <directory>${project.build.directory}/abap-formats/bundles</directory>
                </fileset>
              </filesets>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>3.5.1</version>
        <configuration>
          <archive>
            <manifest>
              <mainClass>dev.abapformats.launcher.Main</mainClass>
            </manifest>
            <manifestEntries>
              <Class-Path>org.apache.felix.framework.jar slf4j-api.jar slf4j-nop.jar</Class-Path>
              <Add-Opens>java.base/java.net java.base/java.security</Add-Opens>
              <Enable-Native-Access>ALL-UNNAMED</Enable-Native-Access>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-assembly-plugin</artifactId>
        <version>3.8.0</version>
        <configuration>
          <finalName>abap-formats</finalName>
          <appendAssemblyId>false</appendAssemblyId>
          <attach>false</attach>
          <recompressZippedFiles>false</recompressZippedFiles>
        </configuration>
        <executions>
          <execution>
            <id>folder</id>
            <phase>package</phase>
            <goals>
              <goal>single</goal>
            </goals>
            <configuration>
              <descriptors>src/main/assembly/folder.xml</descriptors>
            </configuration>
          </execution>
          <execution>
            <id>zip</id>
            <phase>package</phase>
            <goals>
              <goal>single</goal>
            </goals>
            <configuration>
              <descriptors>src/main/assembly/zip.xml</descriptors>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
