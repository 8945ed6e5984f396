// Reads from the test system with abap-adt-api, and prints what that made of the answers.
const { ADTClient } = require("abap-adt-api");

async function main(origin, user, password) {
  const client = new ADTClient(origin, user, password, "100", "EN");
  const base = "/sap/bc/adt/";
  await client.login();
  console.log("collections", (await client.adtDiscovery())[0].collection.length);
  for (const [type, name] of [["DEVC/K", "ZLIB"], ["DEVC/K", "ZLIB_DATA"], ["FUGR/F", "ZLIB_FEES"]]) {
    console.log(name, (await client.nodeContents(type, name)).nodes.length);
  }
  const desk = await client.objectStructure(base + "oo/classes/zcl_lib_desk");
  console.log(desk.metaData["adtcore:description"], desk.includes.map((part) => part["class:includeType"]).join());
  for (const path of ["oo/interfaces/zif_lib_desk", "programs/programs/zlib_overdue", "functions/groups/zlib_fees/fmodules/z_lib_fee"]) {
    const source = await client.getObjectSource(ADTClient.mainInclude(await client.objectStructure(base + path)));
    console.log(source.split(/\s/)[0]);
  }
  const domain = (await client.getDomainProperties(base + "ddic/domains/zlib_state")).properties;
  console.log(domain.typeInformation.datatype, domain.valueInformation.fixValues.map((value) => value.text).join());
  const element = (await client.getDataElementProperties(base + "ddic/dataelements/zlib_state")).properties;
  console.log(element.typeName, element.fieldLabels.longFieldLabel);
  await client.objectStructure(base + "oo/classes/zcl_none").catch((error) => console.log(error.err, error.message));
}

main(...process.argv.slice(2)).catch((error) => console.log("failed:", error.message));
