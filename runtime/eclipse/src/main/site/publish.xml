<?xml version="1.0" encoding="UTF-8"?>
<!-- Publishes the update site with p2's own applications. Tycho would do the same, but needs Maven 3.9. -->
<project default="site">
  <property name="p2" location="${project.build.directory}/p2"/>
  <property name="input" location="${project.build.directory}/site-input"/>
  <property name="site" location="${project.build.directory}/site"/>
  <!-- p2 encodes an address itself, so these are plain paths behind "file:". -->
  <pathconvert property="site.url" dirsep="/">
    <path location="${site}"/>
    <regexpmapper from="^/?(.*)" to="file:/\1"/>
  </pathconvert>
  <pathconvert property="category.url" dirsep="/">
    <path location="src/main/site/category.xml"/>
    <regexpmapper from="^/?(.*)" to="file:/\1"/>
  </pathconvert>

  <macrodef name="p2">
    <attribute name="application"/>
    <element name="arguments" implicit="true"/>
    <sequential>
      <java jar="${p2}/launcher.jar" fork="true" failonerror="true" logError="true">
        <jvmarg value="-XX:TieredStopAtLevel=1"/>
        <arg value="-configuration"/>
        <arg file="${p2}/configuration"/>
        <arg line="-consoleLog -application @{application} -compress -metadataRepository"/>
        <arg value="${site.url}"/>
        <arguments/>
      </java>
    </sequential>
  </macrodef>

  <!-- The form in which PDE finds a bundle's source and Javadoc. -->
  <macrodef name="source-bundle">
    <attribute name="of"/>
    <attribute name="module"/>
    <sequential>
      <jar destfile="${input}/plugins/@{of}.source.jar" basedir="../../@{module}/src/main/java">
        <manifest>
          <attribute name="Bundle-ManifestVersion" value="2"/>
          <attribute name="Bundle-SymbolicName" value="@{of}.source"/>
          <attribute name="Bundle-Version" value="${project.version}"/>
          <attribute name="Eclipse-SourceBundle" value='@{of};version="${project.version}"'/>
        </manifest>
      </jar>
    </sequential>
  </macrodef>

  <target name="p2">
    <delete dir="${p2}"/>
    <copy todir="${p2}/plugins" flatten="true">
      <path path="${eclipse.bundles}"/>
    </copy>
    <copy tofile="${p2}/launcher.jar">
      <fileset dir="${p2}/plugins" includes="org.eclipse.equinox.launcher-*"/>
    </copy>
    <pathconvert property="framework">
      <fileset dir="${p2}/plugins" includes="org.eclipse.osgi-*"/>
      <flattenmapper/>
    </pathconvert>
    <pathconvert property="bundles" pathsep=",">
      <fileset dir="${p2}/plugins" excludes="org.eclipse.osgi-*"/>
      <chainedmapper>
        <flattenmapper/>
        <firstmatchmapper>
          <regexpmapper from="^org\.(apache\.felix\.scr|eclipse\.core\.runtime)-.*" to="reference:file:\0@start"/>
          <globmapper from="*" to="reference:file:*"/>
        </firstmatchmapper>
      </chainedmapper>
    </pathconvert>
    <echo file="${p2}/configuration/config.ini">
      osgi.framework=file:plugins/${framework}
      osgi.bundles=${bundles}
      osgi.instance.area=@none
      eclipse.p2.data.area=@config.dir/../p2
    </echo>
  </target>

  <target name="site" depends="p2">
    <delete dir="${input}"/>
    <delete dir="${site}"/>
    <copy todir="${input}/plugins" flatten="true">
      <path path="${site.bundles}"/>
    </copy>
    <source-bundle of="dev.abapformats.contract" module="api/contract"/>
    <source-bundle of="dev.abapformats.toolkit" module="api/toolkit"/>
    <source-bundle of="dev.abapformats.workspace" module="runtime/workspace"/>
    <copy todir="${input}/features" encoding="UTF-8">
      <fileset dir="src/main/site/features"/>
      <filterset>
        <filter token="version" value="${project.version}"/>
      </filterset>
    </copy>
    <p2 application="org.eclipse.equinox.p2.publisher.FeaturesAndBundlesPublisher">
      <arg line="-publishArtifacts -metadataRepositoryName abap-formats -artifactRepositoryName abap-formats"/>
      <arg value="-artifactRepository"/>
      <arg value="${site.url}"/>
      <arg value="-source"/>
      <arg file="${input}"/>
    </p2>
    <p2 application="org.eclipse.equinox.p2.publisher.CategoryPublisher">
      <arg line="-categoryQualifier dev.abapformats -categoryDefinition"/>
      <arg value="${category.url}"/>
    </p2>
    <delete file="${project.build.directory}/abap-formats-site.zip"/>
    <zip destfile="${project.build.directory}/abap-formats-site.zip" basedir="${site}"/>
  </target>
</project>
