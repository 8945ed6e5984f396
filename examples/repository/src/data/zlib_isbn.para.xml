<?xml version="1.0" encoding="utf-8"?>
<abapGit version="v1.0.0" serializer="LCL_OBJECT_PARA" serializer_version="v1.0.0">
 <asx:abap xmlns:asx="http://www.sap.com/abapxml" version="1.0">
  <asx:values>
   <TPARA>
    <PARAMID>ZLIB_ISBN</PARAMID>
   </TPARA>
   <TPARAT>
    <PARAMID>ZLIB_ISBN</PARAMID>
    <SPRACHE>E</SPRACHE>
    <PARTEXT>Book at hand</PARTEXT>
   </TPARAT>
  </asx:values>
 </asx:abap>
</abapGit>
