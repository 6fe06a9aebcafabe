/** Guesses what the columns of a table hold, from their headers. */
import { IMPORT_FIELDS, type ImportField, type TableKind } from '../../../contract/imports.js';
import { searchForm } from '../../../contract/search.js';

/** Without case, accents, spaces or punctuation. `anyPhone` is a number that may or may not be a mobile. */
const SPELLINGS: Record<ImportField | 'anyPhone' | 'doctorName' | 'contactName', string> = {
  name: 'name fullname patient patientname displayname nombre nombrecompleto nombreyapellidos paciente vollstandigername vollername vorundnachname patientin patientenname anzeigename',
  doctorName: 'doctor doctorname practitioner medico arzt arztin',
  contactName: 'contact contactname',
  suffix: 'suffix namesuffix namenszusatz sufijo',
  firstName:
    'first firstname firstnames fname given givenname givennames forename forenames christianname vorname vornamen nombres primernombre nombredepila',
  middleName: 'middle middlename additionalname zweitervorname weiterevornamen segundonombre',
  lastName:
    'last lastname lname surname family familyname nachname familienname zuname apellido apellidos primerapellido segundoapellido apellido1 apellido2 apellidopaterno apellidomaterno',
  title: 'title prefix nameprefix titel titulo tratamiento',
  email:
    'email mail emailaddress email1 email1value primaryemail emailadresse mailadresse correo correoelectronico direcciondecorreoelectronico direcciondecorreo',
  phone:
    'mobile mobilephone mobilenumber mobileno cell cellphone cellular handy handynummer mobil mobiltelefon mobilnummer movil telefonomovil celular',
  anyPhone:
    'phone phonenumber phoneno tel telno telephone telephonenumber primaryphone contactnumber phone1 phone1value telefon telefonnummer telefonnr telnr rufnummer telefono numerodetelefono tfno',
  otherPhone:
    'otherphone homephone workphone businessphone landline phone2 phone2value festnetz telefonprivat telefongeschaftlich telefonofijo fijo telefonoparticular particulartelefono telefonodeltrabajo',
  birthDate:
    'birthdate birthday dateofbirth dob born birth geburtsdatum geburtstag gebdatum gebdat geboren geborenam fechadenacimiento fechanacimiento fechanac fnacimiento nacimiento cumpleanos',
  deathDate:
    'deathdate dateofdeath dod died sterbedatum todesdatum todestag verstorbenam fechadedefuncion fechadefuncion fechadefallecimiento',
  language: 'language sprache idioma',
  smsConsent: 'smsconsent textsagreed',
  number:
    'number patientnumber patientno patientnr patientid recordnumber recordno medicalrecordnumber mrn chartnumber chartno filenumber fileno nhsnumber nhsno chinumber insurancenumber insuranceno patientennummer patientennr patnr versichertennummer versichertennr nhc numerodehistoria numerodehistoriaclinica numerodepaciente',
  address:
    'address homeaddress postaladdress fulladdress streetaddress address1 address2 address3 address4 addressline1 addressline2 addressline3 addressline4 address1formatted housenumber houseno housename street homestreet town posttown city homecity county postcode postalcode homepostalcode zip zipcode adresse anschrift strasse hausnummer hausnr plz postleitzahl ort wohnort direccion domicilio calle codigopostal cp localidad poblacion ciudad',
  surname: 'fileunder filedunder sortname',
  alert: 'alert alerts warning warnings warnung warnhinweis alerta alertas',
  department:
    'department dept specialty speciality abteilung fachbereich fachrichtung departamento especialidad',
  slotMinutes: 'slotminutes slotlength minutes minuten terminlange minutos',
};

const FIELD_OF = new Map(
  Object.entries(SPELLINGS).flatMap(([field, words]) =>
    words.split(' ').map((word) => [word, field as keyof typeof SPELLINGS]),
  ),
);

function plain(header: string): string {
  return searchForm(header).replace(/[^a-z0-9]/g, '');
}

/** "(DD/MM/YYYY)" or "(required)" is no part of the name. "(parent)" would be. */
const REMARK =
  /[([]([dmyjta\W]+|required|optional|pflicht\w*|obligatorio|opcional|home|work|privat\w*)[)\]]/i;

function meaningOf(header: string): keyof typeof SPELLINGS | undefined {
  if (header.length > 100) return undefined;
  const name = plain(header.replace(REMARK, ''));
  return (
    FIELD_OF.get(plain(header)) ??
    FIELD_OF.get(name) ??
    FIELD_OF.get(name.replace(/^patients?/, ''))
  );
}

export function countKnownHeaders(cells: string[]): number {
  return cells.filter(meaningOf).length;
}

function isHouseNumber(header: string[], index: number): boolean {
  const [before, own, after] = [-1, 0, 1].map((step) => plain(header[index + step] ?? ''));
  return own === 'number' && [before, after].includes('street');
}

export function guessColumns(kind: TableKind, header: string[]): (ImportField | null)[] {
  const meanings = header.map((text, index) =>
    isHouseNumber(header, index) ? 'address' : meaningOf(text),
  );
  const [hasFirst, hasLast, hasMobile] = (['firstName', 'lastName', 'phone'] as const).map(
    (field) => meanings.includes(field),
  );
  const allowed: readonly ImportField[] = IMPORT_FIELDS[kind];

  const fieldAt = (index: number): ImportField | undefined => {
    const meaning = meanings[index];
    if (meaning === 'anyPhone')
      return hasMobile || meanings.indexOf(meaning) < index ? 'otherPhone' : 'phone';
    if (meaning === 'doctorName' || meaning === 'contactName') {
      const isOnlyName = !hasFirst && !hasLast && !meanings.includes('name');
      return isOnlyName && (meaning === 'contactName' || kind === 'doctors') ? 'name' : undefined;
    }
    // A record has one number, which must be of the same kind in every row.
    if (meaning === 'number' && meanings.indexOf(meaning) < index) return undefined;
    if (meaning !== 'name') return meaning;
    if (meanings.indexOf(meaning) < index || (hasFirst && hasLast)) return undefined;
    // Beside "Vorname", "Name" is the surname. Beside "Apellidos", "Nombre" is the first name.
    const isBare = ['name', 'nombre'].includes(plain(header[index] ?? ''));
    if (isBare && hasFirst) return 'lastName';
    return isBare && hasLast ? 'firstName' : 'name';
  };
  return header.map((_, index) => allowed.find((field) => field === fieldAt(index)) ?? null);
}
