<?xml version="1.0" encoding="utf-8"?>
<abapGit version="v1.0.0" serializer="LCL_OBJECT_TTYP" serializer_version="v1.0.0">
 <asx:abap xmlns:asx="http://www.sap.com/abapxml" version="1.0">
  <asx:values>
   <DD40V>
    <TYPENAME>ZLIB_LOANS</TYPENAME>
    <DDLANGUAGE>E</DDLANGUAGE>
    <ROWTYPE>ZLIB_LOAN</ROWTYPE>
    <ROWKIND>S</ROWKIND>
    <ACCESSMODE>S</ACCESSMODE>
    <KEYDEF>K</KEYDEF>
    <KEYKIND>U</KEYKIND>
    <KEYFDCOUNT>0001</KEYFDCOUNT>
    <DDTEXT>Loans by book</DDTEXT>
   </DD40V>
   <DD42V>
    <DD42V>
     <TYPENAME>ZLIB_LOANS</TYPENAME>
     <KEYFDPOS>0001</KEYFDPOS>
     <KEYFIELD>ISBN</KEYFIELD>
    </DD42V>
   </DD42V>
  </asx:values>
 </asx:abap>
</abapGit>
