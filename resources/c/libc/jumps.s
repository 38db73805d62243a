# setjmp and longjmp. A jump unwinds the exception handlers that were set in between, and
# ends the handling of a fault.

.section .text.setjmp,"ax"
.weak setjmp, _setjmp
.type setjmp,@function
setjmp:
_setjmp:
	mov 4(%esp),%eax
	mov %ebx,(%eax)
	mov %esi,4(%eax)
	mov %edi,8(%eax)
	mov %ebp,12(%eax)
	lea 4(%esp),%edx
	mov %edx,16(%eax)
	mov (%esp),%edx
	mov %edx,20(%eax)
	mov %fs:0,%edx
	mov %edx,24(%eax)
	xor %eax,%eax
	ret

.section .text.longjmp,"ax"
.weak longjmp, _longjmp
.type longjmp,@function
longjmp:
_longjmp:
	mov 4(%esp),%ebx
	mov 8(%esp),%esi
	push $0
	push $1f
	push 24(%ebx)
	call DosUnwindException
1:	mov %ebx,%ecx
	mov %esi,%eax
	test %eax,%eax
	jnz 2f
	inc %eax
2:	mov (%ecx),%ebx
	mov 4(%ecx),%esi
	mov 8(%ecx),%edi
	mov 12(%ecx),%ebp
	mov 16(%ecx),%esp
	jmp *20(%ecx)
