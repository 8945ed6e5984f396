<?xml version="1.0" encoding="utf-8"?>
<abapGit version="v1.0.0" serializer="LCL_OBJECT_SHLP" serializer_version="v1.0.0">
 <asx:abap xmlns:asx="http://www.sap.com/abapxml" version="1.0">
  <asx:values>
   <DD30V>
    <SHLPNAME>ZLIB_BOOKS</SHLPNAME>
    <DDLANGUAGE>E</DDLANGUAGE>
    <DDTEXT>Find a book</DDTEXT>
    <ISSIMPLE>X</ISSIMPLE>
    <SELMETHOD>ZLIB_BOOK</SELMETHOD>
    <SELMTYPE>T</SELMTYPE>
    <DIALOGTYPE>D</DIALOGTYPE>
   </DD30V>
   <DD32P_TABLE>
    <DD32P>
     <SHLPNAME>ZLIB_BOOKS</SHLPNAME>
     <FIELDNAME>ISBN</FIELDNAME>
     <FLPOSITION>0001</FLPOSITION>
     <ROLLNAME>ZLIB_ISBN</ROLLNAME>
     <SHLPINPUT>X</SHLPINPUT>
     <SHLPOUTPUT>X</SHLPOUTPUT>
     <SHLPSELPOS>01</SHLPSELPOS>
     <SHLPLISPOS>01</SHLPLISPOS>
    </DD32P>
   </DD32P_TABLE>
  </asx:values>
 </asx:abap>
</abapGit>
