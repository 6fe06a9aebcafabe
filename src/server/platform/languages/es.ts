// Model-made, and not reviewed by a native speaker.
import type { Translation } from './texts.js';

const CHOOSE_AGAIN = 'Puede elegir otra hora.';
const WILL_WRITE = 'Le escribiremos en cuanto tengamos una respuesta.';
const CONTACT_US = 'Póngase en contacto con la clínica.';

export const es: Translation = {
  headlines: ({ until }) => ({
    waiting: ['Hemos recibido su solicitud', WILL_WRITE],
    unconfirmed: [
      'Su cita aún no está confirmada',
      `La confirmación anterior fue un error. ${WILL_WRITE}`,
    ],
    confirmed: ['Su cita está confirmada', 'Si no puede venir, cancele con antelación.'],
    moved: ['Su cita ha cambiado', 'Si no le viene bien, elija otra hora o cancele la cita.'],
    declined: ['Su solicitud ha sido rechazada', CHOOSE_AGAIN],
    cancelled: ['Su cita está cancelada', CHOOSE_AGAIN],
    expired: [
      'Su solicitud ha caducado',
      `Sentimos no haber podido responder a tiempo. ${CHOOSE_AGAIN}`,
    ],
    reminder: ['Recordatorio de su cita', 'Confirme que va a venir, o cancele si no puede.'],
    recall: ['Es hora de pedir su próxima cita', 'Elija una hora o llámenos.'],
    offer: [
      'Ha quedado libre una hora para usted',
      `Se la guardamos hasta el ${until}. Solo será suya si la acepta.`,
    ],
  }),
  series: {
    headlines: (count) => ({
      confirmed: [
        `Sus ${count} citas quedan confirmadas`,
        'Si no puede venir a alguna, cancélela con antelación.',
      ],
      moved: [
        `${count} de sus citas han cambiado`,
        'Si alguna no le viene bien, elija otra hora o cancélela.',
      ],
      cancelled: [`${count} de sus citas quedan canceladas`, CHOOSE_AGAIN],
    }),
    more: (count) => (count === 1 ? 'Y otra.' : `Y otras ${count}.`),
  },
  cancelledBy: {
    patient: 'Es lo que usted nos ha pedido.',
    clinic: 'Sentimos haber tenido que cancelar.',
  },
  proposal: {
    intro: 'Podemos ofrecerle esta otra hora',
    notHeld: 'No se la guardamos, por lo que conviene responder pronto.',
  },
  inTexts: {
    'aún no está confirmada': 'sigue sin confirmar',
    'está confirmada': 'queda confirmada',
    'está cancelada': 'queda cancelada',
    próxima: 'siguiente',
    'será suya': 'es suya',
    'sáb,': 'sab,',
    [CONTACT_US]: 'Contacte con nosotros.',
  },
  facts: {
    patient: 'Paciente',
    with: 'Con',
    when: 'Cuándo',
    where: 'Dónde',
    how: 'Cómo',
    directions: 'Cómo llegar',
    phone: 'Teléfono',
    message: 'Mensaje',
    former: 'En lugar de',
    due: 'Fecha prevista',
    atHome: 'Visita a domicilio',
    clinicTime: 'hora de la clínica',
    notConfirmed: 'Estado: aún sin confirmar',
  },
  links: {
    change: 'Cambiar o cancelar',
    confirmOrChange: 'Confirmar, cambiar o cancelar',
    chooseAgain: 'Elegir otra hora',
    book: 'Elegir una hora',
    answer: 'Aceptar o rechazar',
    join: 'Entrar en la videollamada',
  },
  modes: { phone: 'Consulta por teléfono', video: 'Videollamada' },
  remote: {
    willCall: (phone) => `Le llamaremos al ${phone}. No tiene que venir.`,
    noNumber: 'Le llamaremos, pero nos falta su teléfono.',
    joinByLink: 'Abra el enlace a la hora de su cita. No tiene que venir.',
    linkToCome: 'Le enviaremos un enlace para la llamada. No tiene que venir.',
    linkOnAccepting: 'Le enviaremos el enlace para la llamada cuando acepte. No tiene que venir.',
  },
  eventTitle: ({ patient, doctor }) => `Cita con ${doctor} (${patient})`,
  code: ({ clinic, code, minutes }) => ({
    subject: `Su código de acceso a ${clinic}`,
    paragraphs: [
      `Su código es ${code}`,
      `Sirve una sola vez y caduca en ${minutes} minutos. Si no lo ha pedido, ignore este correo.`,
    ],
  }),
  newAccount: ({ clinic, patient, account }) => ({
    subject: `Acceso por Internet a sus citas en ${clinic}`,
    paragraphs: [
      `${clinic} ha vinculado la ficha de ${patient} a la cuenta ${account}. Esa cuenta ya puede ver, pedir y cancelar sus citas, y recibe su correo.`,
      'Si no lo ha pedido usted, necesitamos saberlo.',
    ],
  }),
  contactUs: (phone) => (phone ? `Llame al ${phone}.` : CONTACT_US),
  problems: {
    'sign-in-required': 'Inicie sesión para continuar.',
    'wrong-credentials': 'El código es incorrecto o ha caducado. Revíselo o pida otro.',
    'not-found': 'No lo hemos encontrado. Puede que se haya eliminado.',
    'slot-taken': 'Esa hora ya está ocupada. Elija otra.',
    'patient-busy': 'Esta persona ya tiene otra cita a esa hora.',
    'illegal-status': 'Esta cita ya no admite ese cambio.',
    'stale-version': 'Esto ha cambiado entretanto. Revíselo e inténtelo de nuevo.',
    'already-exists': 'Eso ya está pedido para esta persona.',
    'in-the-past': 'Esa hora ya ha pasado.',
    'too-soon': 'Falta muy poco para reservar esa hora en línea.',
    'too-far-ahead': 'No se puede reservar con tanta antelación.',
    'past-cutoff': 'Falta muy poco para cambiar o cancelar esta cita en línea.',
    'too-many-open':
      'Ya tiene tantas solicitudes pendientes como permite la clínica. Espere una respuesta o cancele una.',
    'too-many-upcoming': 'Ya tiene tantas citas próximas como se pueden reservar en línea.',
    'too-many-people': 'Su cuenta ya tiene tantas personas como se pueden añadir en línea.',
    'changed-since': 'La cita o su hora han cambiado desde entonces.',
    'out-of-order': `Esa hora no respeta el orden de sus citas. ${CONTACT_US}`,
    'offer-closed': 'Esta oferta ya no está disponible.',
    'invalid-input': 'Revise los datos que ha escrito.',
    'link-expired': 'Este enlace ha caducado o está incompleto.',
    'too-many-requests': 'Demasiados intentos. Espere unos minutos.',
    unavailable:
      'El servidor de la clínica no está disponible ahora. Inténtelo de nuevo en un momento.',
    'server-error': 'Algo ha fallado en el servidor. Inténtelo de nuevo.',
    other: 'Eso no se puede hacer en línea.',
  },
  fields: {
    email: 'Escriba una dirección de correo, como nombre@example.com.',
    code: 'Escriba los 6 dígitos del correo.',
    name: 'Escriba el nombre completo en una sola línea.',
    phone: 'Escriba un número de móvil con el prefijo del país, como +34.',
    reason: 'Escriba en pocas palabras el motivo de la visita.',
    from: 'Elija un primer día válido.',
    to: 'Elija un último día posterior al primero, dentro de un año.',
    timeTo: 'La última hora debe ser posterior a la primera.',
  },
  history: (visit) => ({
    request: `Solicitar cita: ${visit}`,
    cancel: `Cancelar cita: ${visit}`,
    reschedule: `Cambiar cita: ${visit}`,
    attend: `Confirmar asistencia: ${visit}`,
    'accept-offer': `Aceptar oferta: ${visit}`,
    'accept-proposal': `Aceptar la hora propuesta: ${visit}`,
    'decline-proposal': `Rechazar la hora propuesta en lugar de: ${visit}`,
    'follow-up': `Pedir la próxima cita: ${visit}`,
    'join-waitlist': 'Apuntarse a la lista de espera',
    'leave-waitlist': 'Salir de la lista de espera',
  }),
};
