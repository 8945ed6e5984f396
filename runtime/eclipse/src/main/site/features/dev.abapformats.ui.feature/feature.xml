<?xml version="1.0" encoding="UTF-8"?>
<feature id="dev.abapformats.ui.feature" label="abap-formats: user interface" version="@version@" provider-name="abap-formats">
  <description>Menus, wizards, problem markers and a compare editor. Add the formats that you need.</description>
  <requires>
    <import feature="dev.abapformats.core.feature" version="@version@" match="compatible"/>
  </requires>
  <plugin id="dev.abapformats.ui" version="@version@" unpack="false"/>
</feature>
