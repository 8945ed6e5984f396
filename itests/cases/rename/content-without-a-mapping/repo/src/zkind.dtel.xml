<?xml version="1.0" encoding="utf-8"?>
<abapGit version="v1.0.0" serializer="LCL_OBJECT_DTEL" serializer_version="v1.0.0">
 <asx:abap xmlns:asx="http://www.sap.com/abapxml" version="1.0">
  <asx:values>
   <DD04V>
    <ROLLNAME>ZKIND</ROLLNAME>
    <DDLANGUAGE>E</DDLANGUAGE>
    <DDTEXT>Kind</DDTEXT>
    <DATATYPE>CHAR</DATATYPE>
    <LENG>000001</LENG>
   </DD04V>
  </asx:values>
 </asx:abap>
</abapGit>
