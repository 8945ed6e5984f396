<?xml version="1.0" encoding="UTF-8"?>
<feature id="dev.abapformats.adt.feature" label="abap-formats: ADT" version="@version@" provider-name="abap-formats">
  <description>Reads from a live system over ADT, and from the cache of a workspace.</description>
  <requires>
    <import feature="dev.abapformats.core.feature" version="@version@" match="compatible"/>
  </requires>
  <plugin id="dev.abapformats.adt" version="@version@" unpack="false"/>
</feature>
