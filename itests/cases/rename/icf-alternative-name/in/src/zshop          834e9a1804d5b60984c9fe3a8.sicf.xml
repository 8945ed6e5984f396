<?xml version="1.0" encoding="utf-8"?>
<abapGit version="v1.0.0" serializer="LCL_OBJECT_SICF" serializer_version="v1.0.0">
 <asx:abap xmlns:asx="http://www.sap.com/abapxml" version="1.0">
  <asx:values>
   <URL>/sap/bc/zshop/</URL>
   <ICFSERVICE>
    <ICF_NAME>ZSHOP</ICF_NAME>
    <ORIG_NAME>zshop</ORIG_NAME>
    <ICFALTNME>ZSHOP</ICFALTNME>
   </ICFSERVICE>
   <ICFDOCU>
    <ICF_NAME>ZSHOP</ICF_NAME>
    <ICF_LANGU>E</ICF_LANGU>
    <ICF_DOCU>Shop</ICF_DOCU>
   </ICFDOCU>
  </asx:values>
 </asx:abap>
</abapGit>
