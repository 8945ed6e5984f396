<?xml version="1.0" encoding="UTF-8"?>
<site>
  <category-def name="abap-formats" label="abap-formats"/>
  <feature id="dev.abapformats.core.feature">
    <category name="abap-formats"/>
  </feature>
  <feature id="dev.abapformats.ui.feature">
    <category name="abap-formats"/>
  </feature>
  <feature id="dev.abapformats.abapgit.feature">
    <category name="abap-formats"/>
  </feature>
  <feature id="dev.abapformats.aff.feature">
    <category name="abap-formats"/>
  </feature>
  <feature id="dev.abapformats.gcts.feature">
    <category name="abap-formats"/>
  </feature>
  <feature id="dev.abapformats.adt.feature">
    <category name="abap-formats"/>
  </feature>
  <feature id="dev.abapformats.schemas.feature">
    <category name="abap-formats"/>
  </feature>
  <feature id="dev.abapformats.source.feature">
    <category name="abap-formats"/>
  </feature>
</site>
