<?xml version="1.0" encoding="UTF-8"?>
<feature id="dev.abapformats.abapgit.feature" label="abap-formats: abapGit" version="@version@" provider-name="abap-formats">
  <description>The abapGit format.</description>
  <requires>
    <import feature="dev.abapformats.core.feature" version="@version@" match="compatible"/>
  </requires>
  <plugin id="dev.abapformats.abapgit" version="@version@" unpack="false"/>
</feature>
