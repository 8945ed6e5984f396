<?xml version="1.0" encoding="UTF-8"?>
<feature id="dev.abapformats.source.feature" label="abap-formats: API sources" version="@version@" provider-name="abap-formats">
  <description>Source and Javadoc of the API, for a target platform.</description>
  <plugin id="dev.abapformats.contract.source" version="@version@" unpack="false"/>
  <plugin id="dev.abapformats.toolkit.source" version="@version@" unpack="false"/>
  <plugin id="dev.abapformats.workspace.source" version="@version@" unpack="false"/>
</feature>
