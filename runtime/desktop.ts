// `pmdesk/desktop`: what pmdesk offers beyond OS/2, mostly for tools that look at the desktop itself.

export * from './program/desktop-functions';
