<?xml version="1.0" encoding="UTF-8"?>
<feature id="dev.abapformats.core.feature" label="abap-formats core" version="@version@" provider-name="abap-formats">
  <description>Reads, converts, compares and validates ABAP repositories. Add the formats that you need.</description>
  <!-- Libraries are not listed: p2 takes one from the site only where Eclipse has no version that fits. -->
  <plugin id="dev.abapformats.contract" version="@version@" unpack="false"/>
  <plugin id="dev.abapformats.toolkit" version="@version@" unpack="false"/>
  <plugin id="dev.abapformats.engine" version="@version@" unpack="false"/>
  <plugin id="dev.abapformats.workspace" version="@version@" unpack="false"/>
</feature>
