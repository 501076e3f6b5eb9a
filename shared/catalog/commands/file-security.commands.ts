import { command } from '../declaration';
import {
  CONFIRM,
  FILES,
  LOG,
  PROTECTION,
  REQUIRED_FILES,
  SELECTION,
  SYMLINK,
  absent,
  noEffect,
} from './file-qualifiers';

const OWNER = {
  summary: 'Sets the owner: a UIC, a name, or PARENT for that of the directory.',
  value: 'optional',
} as const;
const OBJECT = { name: 'files', summary: 'The file; * and % are wildcards.', type: 'file', prompt: 'Object' } as const;
const CLASS = {
  summary: 'The kind of object. Only FILE is available, and to SHOW also LOGICAL_NAME_TABLE.',
  value: 'required',
} as const;

export const SET_FILE = command({
  name: 'SET FILE',
  summary: "Changes files' protection, owner, version limit or record attributes.",
  image: true,
  parameters: [REQUIRED_FILES],
  qualifiers: {
    ...SELECTION,
    ...CONFIRM,
    ...LOG,
    ...SYMLINK,
    PROTECTION: { ...PROTECTION.PROTECTION, value: 'optional' },
    ATTRIBUTES: {
      summary: 'Sets record attributes, as in (RFM:STMLF,RAT:CR,MRS:0).',
      value: 'required',
      type: 'keyword',
      list: true,
    },
    OWNER_UIC: OWNER,
    REMOVE: { summary: "Removes a file's name from its directory." },
    VERSION_LIMIT: { summary: 'Keeps at most this many versions; 0 for no limit.', value: 'optional', type: 'integer' },
    ...noEffect({
      BACKUP: '/NOBACKUP makes BACKUP leave out the data.',
      CACHING_ATTRIBUTE: 'Sets how the file is cached.',
      DATA_CHECK: 'Checks each read or write.',
      END_OF_FILE: 'Moves the end of the file to its last block.',
      ERASE_ON_DELETE: "Overwrites the file's blocks when it is deleted.",
      EXTENSION: 'Sets how many blocks are added when the file grows.',
      GLOBAL_BUFFER: 'Sets the buffers that processes share.',
      MOVE: 'Lets a defragmenter move the file.',
      SHARE: 'Changes a file that is open.',
      SHELVABLE: 'Lets the file be shelved.',
      STATISTICS: 'Gathers RMS statistics.',
      TRUNCATE: 'Gives back the blocks past the end of the file.',
      UNLOCK: 'Unlocks a file that was not closed properly.',
    }),
    ...absent({
      ACL: 'Changes the access control list.',
      AI_JOURNAL: 'Turns after-image journaling on.',
      BI_JOURNAL: 'Turns before-image journaling on.',
      DIRECTORY: '/NODIRECTORY makes a directory an ordinary file.',
      ENTER: 'Enters the file under a second name.',
      EXPIRATION_DATE: 'Sets the date on which the file expires.',
      RU_JOURNAL: 'Turns recovery-unit journaling on.',
      SEMANTICS: 'Tags the file with a document type.',
    }),
  },
});

export const SET_DIRECTORY = command({
  name: 'SET DIRECTORY',
  summary: "Changes directories' owner or default version limit.",
  image: true,
  parameters: [{ ...FILES, summary: 'The directories, such as [.WORK].', prompt: 'Directory' }],
  qualifiers: {
    ...SELECTION,
    ...CONFIRM,
    ...LOG,
    OWNER_UIC: OWNER,
    VERSION_LIMIT: {
      summary: 'Keeps at most this many versions of each new file.',
      value: 'optional',
      type: 'integer',
    },
    ...absent({ ACL: 'Changes the access control list.' }),
  },
});

export const SET_PROTECTION = command({
  name: 'SET PROTECTION',
  summary: 'Changes the protection of files or, with /DEFAULT, of those made from now on.',
  image: true,
  option: {
    summary: 'The access to grant, as in (S:RWED,O:RWED,G:RE,W).',
    value: 'optional',
    type: 'raw',
    negatable: false,
  },
  parameters: [FILES],
  qualifiers: {
    ...CONFIRM,
    ...LOG,
    ...PROTECTION,
    DEFAULT: { summary: 'Sets the protection of new files.' },
    ...absent({ DEVICE: 'Protects a device.' }),
  },
});

export const SHOW_PROTECTION = command({
  name: 'SHOW PROTECTION',
  summary: 'Shows the protection that new files get.',
});

export const SET_SECURITY = command({
  name: 'SET SECURITY',
  summary: "Changes files' protection or owner.",
  image: true,
  parameters: [{ ...OBJECT, list: true }],
  qualifiers: {
    ...SELECTION,
    ...CONFIRM,
    ...LOG,
    ...PROTECTION,
    ...SYMLINK,
    CLASS,
    DEFAULT: { summary: 'Gives the file the protection that a new file would get.' },
    OWNER,
    ...absent({
      ACL: 'Changes the access control list.',
      AFTER: 'Places an access control entry.',
      COPY_ATTRIBUTE: 'Chooses what /LIKE copies.',
      DELETE: 'Deletes access control entries.',
      EDIT: 'Edits the access control list.',
      LIKE: 'Copies the security of another object.',
      PROFILE: "Changes a class's template.",
      REPLACE: 'Replaces access control entries.',
    }),
  },
});

export const SHOW_SECURITY = command({
  name: 'SHOW SECURITY',
  summary: "Shows files' owner and protection.",
  image: true,
  parameters: [OBJECT],
  qualifiers: { ...SELECTION, ...SYMLINK, CLASS },
});
