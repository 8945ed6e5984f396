// Writes to the stand-in with abap-adt-api, and prints what that made of the answers.
const { ADTClient, inactiveObjectsInResults, session_types } = require("abap-adt-api");

const base = "/sap/bc/adt/";
const refusal = (call) => call.then(() => "accepted", (error) => `${error.err} ${error.type}`);

async function main(origin, user, password, request) {
  const client = new ADTClient(origin, user, password, "100", "EN");
  client.stateful = session_types.stateful;
  await client.login();
  const create = (objtype, name, parentName, more) =>
    client.createObject({ objtype, name, parentName, parentPath: "", description: "Test", transport: request, ...more });
  const locked = async (url, work) => {
    const { LOCK_HANDLE } = await client.lock(url);
    await work(LOCK_HANDLE);
    await client.unLock(url, LOCK_HANDLE);
  };
  const write = (url, text) => locked(url, (handle) => client.setObjectSource(url + "/source/main", text, handle, request));
  const inactive = async () => (await client.inactiveObjects()).flatMap((entry) => entry.object?.["adtcore:name"] ?? []).join();

  const program = base + "programs/programs/zhello";
  const check = await client.transportInfo(program, "ZLIB");
  console.log("transports", check.RECORDING, check.TRANSPORTS.map((open) => open.TRKORR).join());
  await create("DEVC/K", "ZLIB_SUB", "ZLIB", { swcomp: "HOME", transportLayer: "", packagetype: "development" });
  console.log("no request:", await refusal(create("PROG/P", "ZHELLO", "ZLIB", { transport: "" })));
  await create("PROG/P", "ZHELLO", "ZLIB");
  console.log("twice:", await refusal(create("PROG/P", "ZHELLO", "ZLIB")));
  await write(program, "REPORT zhello.\n\ndoes_not_compile.");
  const failed = await client.activate("ZHELLO", program);
  console.log(failed.success, failed.messages.map((message) => message.href.split("#")[1]).join(), await inactive());
  await locked(program, async (handle) => {
    await client.setObjectSource(program + "/source/main", "REPORT zhello.\nWRITE 1.\n", handle, request);
    console.log("locked:", await refusal(client.activate("ZHELLO", program)));
  });
  console.log((await client.activate("ZHELLO", program)).success, JSON.stringify(await client.getObjectSource(program + "/source/main")));

  const texts = base + "textelements/programs/zhello";
  await locked(texts, (handle) => client.setTextElements(texts, "symbols", [{ id: "001", text: "Hello", maxLength: 9 }], handle, request));
  await client.activate("ZHELLO", texts);
  console.log((await client.getTextElements(texts)).textElements.map((symbol) => symbol.text + symbol.maxLength).join());

  const type = base + "oo/classes/zcl_hello";
  await create("CLAS/OC", "ZCL_HELLO", "ZLIB_SUB");
  await write(type, "CLASS zcl_hello DEFINITION PUBLIC.\nENDCLASS.\nCLASS zcl_hello IMPLEMENTATION.\nENDCLASS.");
  await locked(type, async (handle) => {
    const tests = () => client.setObjectSource(type + "/includes/testclasses", "* None.", handle, request);
    console.log("no include:", await refusal(tests()));
    await client.createTestInclude("zcl_hello", handle, request);
    await tests();
  });
  console.log((await client.activate("ZCL_HELLO", type)).success, (await client.objectStructure(type)).includes.length);

  const domain = base + "ddic/domains/zhello";
  await create("DOMA/DD", "ZHELLO", "ZLIB");
  console.log("shell", (await client.activate("ZHELLO", domain)).success);
  const { metaData } = await client.getDomainProperties(domain);
  const properties = { typeInformation: { datatype: "CHAR", length: 4, decimals: 0 }, outputInformation: { length: 4, signExists: false, lowercase: true, ampmFormat: false } };
  await locked(domain, (handle) => client.setDomainProperties(domain, properties, metaData, handle, request));
  const element = base + "ddic/dataelements/zhello";
  await create("DTEL/DE", "ZHELLO", "ZLIB");
  const fieldLabels = { shortFieldLabel: "S", mediumFieldLabel: "M", longFieldLabel: "L", headingFieldLabel: "H" };
  await locked(element, (handle) =>
    client.setDataElementProperties(element, { typeName: "ZHELLO", dataType: "CHAR", dataTypeLength: 4, fieldLabels }, metaData, handle, request));
  console.log((await client.activate("ZHELLO", domain)).success, (await client.activate("ZHELLO", element)).success);

  const group = base + "functions/groups/zhello";
  await create("FUGR/F", "ZHELLO", "ZLIB");
  await create("FUGR/FF", "Z_HELLO", "ZHELLO", { parentPath: group });
  await write(group + "/fmodules/z_hello", "FUNCTION z_hello\n  IMPORTING a TYPE i.\nENDFUNCTION.");
  const asked = await client.activate("ZHELLO", group);
  console.log(asked.success, (await client.activate(inactiveObjectsInResults(asked), false)).success, `[${await inactive()}]`);

  const { LOCK_HANDLE } = await client.lock(program);
  await client.dropSession();
  client.stateful = session_types.stateful;
  console.log("dropped:", await refusal(client.setObjectSource(program + "/source/main", "REPORT z.", LOCK_HANDLE, request)));
  await client.deleteObject(program, (await client.lock(program)).LOCK_HANDLE, request);
  console.log("deleted:", await refusal(client.objectStructure(program)));
  await client.logout();
}

main(...process.argv.slice(2)).catch((error) => console.log("failed:", error.message));
