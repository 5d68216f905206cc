// The tags that the headers of the C library, POSIX and common systems define.

const words = (text: string): ReadonlySet<string> => new Set(text.trim().split(/\s+/));

const DISTINCTIVE = words(`
  addrinfo aiocb cmsghdr dirent epoll_event flock hostent if_nameindex ifreq in_addr in6_addr iovec
  ip_mreq ipc_perm ipv6_mreq itimerspec itimerval kevent lconv mq_attr msghdr msqid_ds netent pollfd
  protoent rlimit rusage sched_param sembuf semid_ds servent shmid_ds sigaction sigcontext sigevent
  sigval stat stat64 statfs statvfs termios timeb timespec timeval timezone tm tms utimbuf utmp
  utmpx utsname winsize
`);

/** Ordinary words, which a project may well use for a structure of its own. */
const ORDINARY = words('entry group linger option passwd random_data sysinfo FTW');

/** Surely the system's. A project defines one only where a system lacks it. */
export const isSystemTag = (tag: string): boolean =>
  DISTINCTIVE.has(tag) || tag.startsWith('sockaddr');

export const mayBeSystemTag = (tag: string): boolean => isSystemTag(tag) || ORDINARY.has(tag);
