<?xml version="1.0" encoding="utf-8"?>
<abapGit version="v1.0.0" serializer="LCL_OBJECT_ENHS" serializer_version="v1.0.0">
 <asx:abap xmlns:asx="http://www.sap.com/abapxml" version="1.0">
  <asx:values>
   <TOOL>BADI_DEF</TOOL>
   <SHORTTEXT>Shop</SHORTTEXT>
   <BADI_DATA>
    <ENH_BADI_DATA>
     <BADI_NAME>ZSHOP_TAX</BADI_NAME>
     <INTERFACE_NAME>ZIF_SHOP_TAX</INTERFACE_NAME>
     <DEFAULT_CLASS>ZCL_SHOP_TAX</DEFAULT_CLASS>
    </ENH_BADI_DATA>
   </BADI_DATA>
  </asx:values>
 </asx:abap>
</abapGit>
