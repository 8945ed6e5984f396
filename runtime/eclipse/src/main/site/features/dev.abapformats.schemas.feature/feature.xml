<?xml version="1.0" encoding="UTF-8"?>
<feature id="dev.abapformats.schemas.feature" label="abap-formats: JSON schema validation" version="@version@"
         provider-name="abap-formats">
  <description>Lets validation check AFF files against SAP's JSON schemas.</description>
  <requires>
    <import feature="dev.abapformats.core.feature" version="@version@" match="compatible"/>
    <import plugin="com.networknt.json-schema-validator" version="3.0.0" match="compatible"/>
  </requires>
</feature>
