/* EBX, ESI, EDI, EBP, ESP, EIP, and the head of the chain of exception handlers. */
typedef unsigned long __jmp_buf[7];
