<?xml version="1.0" encoding="UTF-8"?>
<feature id="dev.abapformats.aff.feature" label="abap-formats: ABAP file formats" version="@version@" provider-name="abap-formats">
  <description>SAP's ABAP file formats (AFF).</description>
  <requires>
    <import feature="dev.abapformats.core.feature" version="@version@" match="compatible"/>
  </requires>
  <plugin id="dev.abapformats.aff" version="@version@" unpack="false"/>
</feature>
