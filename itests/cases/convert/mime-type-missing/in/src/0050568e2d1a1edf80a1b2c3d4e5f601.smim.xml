<?xml version="1.0" encoding="utf-8"?>
<abapGit version="v1.0.0" serializer="LCL_OBJECT_SMIM" serializer_version="v1.0.0">
 <asx:abap xmlns:asx="http://www.sap.com/abapxml" version="1.0">
  <asx:values>
   <URL>/SAP/PUBLIC/shop.css</URL>
   <CLASS>M_TEXT_L</CLASS>
  </asx:values>
 </asx:abap>
</abapGit>
