<?xml version="1.0" encoding="utf-8"?>
<abapGit version="v1.0.0" serializer="LCL_OBJECT_DTEL" serializer_version="v1.0.0">
 <asx:abap xmlns:asx="http://www.sap.com/abapxml" version="1.0">
  <asx:values>
   <DD04V>
    <ROLLNAME>ZLIB_ISBN</ROLLNAME>
    <DDLANGUAGE>E</DDLANGUAGE>
    <MEMORYID>ZLIB_ISBN</MEMORYID>
    <DDTEXT>&lt;b&gt;&quot;A&quot; &amp; &apos;B&apos;&lt;/b&gt; | *c* \ [d](e) `f` é 書</DDTEXT>
    <SHLPNAME>ZLIB_BOOKS</SHLPNAME>
    <SHLPFIELD>ISBN</SHLPFIELD>
    <DATATYPE>CHAR</DATATYPE>
    <LENG>000013</LENG>
   </DD04V>
  </asx:values>
 </asx:abap>
</abapGit>
