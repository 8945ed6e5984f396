<?xml version="1.0" encoding="utf-8"?>
<abapGit version="v1.0.0" serializer="LCL_OBJECT_NROB" serializer_version="v1.0.0">
 <asx:abap xmlns:asx="http://www.sap.com/abapxml" version="1.0">
  <asx:values>
   <ATTRIBUTES>
    <OBJECT>ZLIB_CARD</OBJECT>
    <DOMLEN>NUMC10</DOMLEN>
    <PERCENTAGE>10.0</PERCENTAGE>
    <BUFFER>X</BUFFER>
    <NOIVBUFFER>00000020</NOIVBUFFER>
   </ATTRIBUTES>
   <TEXT>
    <LANGU>E</LANGU>
    <OBJECT>ZLIB_CARD</OBJECT>
    <TXT>Library card numbers</TXT>
   </TEXT>
  </asx:values>
 </asx:abap>
</abapGit>
