<?xml version="1.0" encoding="UTF-8"?>
<feature id="dev.abapformats.gcts.feature" label="abap-formats: gCTS" version="@version@" provider-name="abap-formats">
  <description>The format of the git-enabled Change and Transport System.</description>
  <requires>
    <import feature="dev.abapformats.core.feature" version="@version@" match="compatible"/>
  </requires>
  <plugin id="dev.abapformats.gcts" version="@version@" unpack="false"/>
</feature>
