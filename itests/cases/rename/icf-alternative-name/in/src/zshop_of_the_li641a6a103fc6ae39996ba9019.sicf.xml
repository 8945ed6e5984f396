<?xml version="1.0" encoding="utf-8"?>
<abapGit version="v1.0.0" serializer="LCL_OBJECT_SICF" serializer_version="v1.0.0">
 <asx:abap xmlns:asx="http://www.sap.com/abapxml" version="1.0">
  <asx:values>
   <URL>/sap/bc/zshop_of_the_li/</URL>
   <ICFSERVICE>
    <ICF_NAME>ZSHOP_OF_THE_LI</ICF_NAME>
    <ORIG_NAME>zshop_of_the_li</ORIG_NAME>
    <ICFALTNME>ZSHOP_OF_THE_LIBRARY</ICFALTNME>
   </ICFSERVICE>
   <ICFDOCU>
    <ICF_NAME>ZSHOP_OF_THE_LI</ICF_NAME>
    <ICF_LANGU>E</ICF_LANGU>
    <ICF_DOCU>Shop</ICF_DOCU>
   </ICFDOCU>
  </asx:values>
 </asx:abap>
</abapGit>
