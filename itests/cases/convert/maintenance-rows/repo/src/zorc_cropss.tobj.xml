<?xml version="1.0" encoding="utf-8"?>
<abapGit version="v1.0.0" serializer="LCL_OBJECT_TOBJ" serializer_version="v1.0.0">
 <asx:abap xmlns:asx="http://www.sap.com/abapxml" version="1.0">
  <asx:values>
   <OBJH>
    <OBJECTNAME>ZORC_CROPS</OBJECTNAME>
    <OBJECTTYPE>S</OBJECTTYPE>
    <OBJCATEG>APPL</OBJCATEG>
   </OBJH>
   <OBJT>
    <LANGUAGE>E</LANGUAGE>
    <OBJECTNAME>ZORC_CROPS</OBJECTNAME>
    <OBJECTTYPE>S</OBJECTTYPE>
    <DDTEXT>Crops of the orchard</DDTEXT>
   </OBJT>
  </asx:values>
 </asx:abap>
</abapGit>
