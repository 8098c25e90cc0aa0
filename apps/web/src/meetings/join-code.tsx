import { useMemo } from "react";
import { renderSVG } from "uqr";
import { useT } from "../language/language.ts";
import { svgAddress } from "../map/still-map.tsx";
import { useSiteUrl } from "../sharing/site-url.ts";

/** The two ways into a meeting: a QR code to scan, and an address and a code to type. */
export function JoinCode({ code }: { code: string }) {
  const t = useT();
  const { url } = useSiteUrl();
  const link = `${url}/join/${code}`;
  const picture = useMemo(() => svgAddress(renderSVG(link, { ecc: "M", border: 4 })), [link]);
  return (
    <div className="join-code">
      <img src={picture} alt={t("meeting.qr", { link })} />
      <div>
        <p className="muted">{t("meeting.scan")}</p>
        <p className="join-address">{new URL(url).host}/join</p>
        <p className="muted">{t("meeting.typeCode")}</p>
        <p className="join-letters">
          {code
            .toUpperCase()
            .match(/.{1,4}/g)
            ?.join(" ")}
        </p>
      </div>
    </div>
  );
}
