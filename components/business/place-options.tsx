import type { ReactNode } from "react";
import type { Place } from "@/server/domain/places";

export function PlaceOptions({ places }: { places: Place[] }): ReactNode {
  return (
    <>
      <option value="">Select…</option>
      {places.map(({ code, name }) => (
        <option key={code} value={code}>
          {name}
        </option>
      ))}
    </>
  );
}
