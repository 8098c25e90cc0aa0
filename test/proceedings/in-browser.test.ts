import { readFileSync } from "node:fs";
import { strFromU8, unzipSync } from "fflate";
import type { Page } from "playwright-core";
import { expect, onTestFailed, onTestFinished, test } from "vitest";
import { expectAccessible, launchBrowser, newVisitor, PHONE } from "../support/browser.ts";
import { lacks } from "../support/needs.ts";
import { startTestServer } from "../support/server.ts";

function actsOn(page: Page) {
  const press = (name: string) => page.getByRole("button", { name, exact: true }).last().click();
  const follow = (name: string) => page.getByRole("link", { name, exact: true }).first().click();
  const sees = (text: string | RegExp) => page.getByText(text).first().waitFor();
  const fill = (label: string, text: string) => page.getByLabel(label, { exact: true }).fill(text);
  async function confirm(opener: string, button: string) {
    await press(opener);
    await press(button);
    await page.getByRole("dialog").waitFor({ state: "detached" });
  }
  return { page, press, follow, sees, fill, confirm };
}

test.skipIf(lacks("chromium"))(
  "staff, a resident on a phone and the council take a proceeding from rules to vote",
  async () => {
    // Without WebGL the maps are pictures, which saves most of the time. The editor's tests cover the live map.
    const [server, browser] = await Promise.all([
      startTestServer(),
      launchBrowser(["--disable-3d-apis", "--disable-gpu"]),
    ]);
    onTestFinished(() => browser.close().then(server.stop));
    const [clerk, member] = [await server.account("staff"), await server.account("council", "Member One")];
    const desk = await newVisitor(browser, server.url, { token: clerk.token });
    const phone = await newVisitor(browser, server.url, { ...PHONE, locale: "es-US" });
    const [staff, resident] = [actsOn(desk.page), actsOn(phone.page)];
    onTestFailed(() => console.error(desk.faults, phone.faults));
    async function endPhase(button: string) {
      await staff.follow("Overview");
      await staff.confirm(button, "Yes, end this phase for good");
    }

    await staff.page.goto("/proceedings/new");
    await staff.fill("Name", "Square town's districts");
    await staff.press("Open the proceeding");
    await staff.press("Edit the draft");
    const path = new URL(staff.page.url()).pathname.replace("/rules", "");
    await staff.fill("Districts", "3");
    await staff.press("Can these rules be met?");
    await staff.sees("No, and that is proved.");
    await expectAccessible(staff.page);
    await staff.fill("Districts", "4");
    await staff.press("Save the rules");
    await staff.sees("Yes. A plan that meets them all was found.");

    await resident.page.goto(`${path}/communities`);
    await resident.press("Dibujar una comunidad");
    await resident.fill("Su nombre", "Lucía");
    await resident.press("Continuar");
    await resident.page.getByLabel("Añada un lugar por su nombre").selectOption({ label: "W1" });
    await resident.fill("¿Qué la une?", "Compartimos una escuela.");
    await resident.press("Añadir esta comunidad");
    await resident.sees("Dibujada por Lucía · 400 personas");

    await staff.confirm("Adopt the rules", "Yes, end this phase for good");
    await staff.follow("Contest");
    await staff.confirm("Announce a contest", "Save");
    await staff.follow("Pool");
    await staff.confirm("Generate a pool", "Generate");
    await staff.sees("117 of 117 plans");
    await staff.page.locator(".thumbnails img").first().waitFor();
    await expectAccessible(staff.page);
    await staff.page.getByRole("slider", { name: "Compactness" }).press("End");
    await staff.sees(/^1 of 117 plans/);
    await endPhase("Open the gallery");

    // Beneath a whole top row, the other three rows can be tiled in 23 ways.
    await resident.page.goto(`${path}/pool`);
    await resident.page.getByLabel("Mantiene entero mi vecindario").selectOption({ label: "W1" });
    await resident.sees("23 de 117 planes");
    await resident.sees("1–12 de 23");
    await resident.page.locator(".thumbnails button").first().click();
    await resident.press("Abrir como plan propio");
    await resident.page.getByRole("tab", { name: "Distritos" }).click();
    await resident.follow("Participar en el concurso");
    await resident.fill("Nombre del equipo", "Las Vecinas");
    await resident.page.getByRole("radio", { name: "Entrada final" }).check();
    await resident.press("Presentar como entrada final");
    await resident.page.getByRole("rowheader", { name: "Las Vecinas" }).first().waitFor();
    await resident.press("Participar en el concurso");
    await resident.press("Enviar la prueba");
    await resident.sees("ya presentó su entrada final");
    await expectAccessible(resident.page);
    await resident.press("Cerrar");
    await resident.follow("Galería");
    await resident.press("Publicar un plan");
    await resident.fill("Nombre del plan", "Calle norte");
    await resident.fill("¿Qué busca este plan?", "Mantiene unida nuestra calle.");
    await resident.press("Publicar");
    await resident.sees("Procedencia");
    await expectAccessible(resident.page);

    await staff.follow("Gallery");
    await staff.press("Make it a finalist");
    await staff.sees("Take off the finalists");
    await endPhase("Close the gallery");
    await resident.page.goto(`${path}/finalists`);
    await resident.page.getByRole("radio", { name: "Calle norte" }).click();
    await resident.sees("Su respuesta ya cuenta");
    await resident.sees("Encuesta consultiva sin verificar");
    await expectAccessible(resident.page);

    await endPhase("Go to the vote");
    await staff.follow("Vote");
    await staff.confirm("Open the vote", "Open the round");
    const chamber = await newVisitor(browser, server.url, { token: member.token });
    const council = actsOn(chamber.page);
    await council.page.goto(`${path}/vote`);
    await council.page.getByRole("radio", { name: "Calle norte" }).check();
    await expectAccessible(council.page);
    await council.confirm("Cast my vote", "Yes, record it");
    await staff.sees("“Calle norte” is adopted.");

    await staff.follow("Overview");
    const [download] = await Promise.all([staff.page.waitForEvent("download"), staff.follow("Download everything")]);
    expect(strFromU8(unzipSync(readFileSync(await download.path()))["votes.csv"])).toMatch(
      /1,Member One,for,.*,Calle norte/,
    );
    await staff.follow("Read the report");
    await staff.sees("The adopted plan keeps it whole");
    await expectAccessible(staff.page);
    expect([desk, phone, chamber].flatMap(({ faults }) => faults)).toEqual([]);
  },
);
