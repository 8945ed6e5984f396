<?sap.transform simple?>
<tt:transform xmlns:tt="http://www.sap.com/transformation-templates">
  <tt:root name="TITLE"/>
  <tt:template><card tt:value-ref="TITLE"/></tt:template>
</tt:transform>
