export { chooseImage } from './choose';
export { decodeImages, isImageFile } from './decode';
export { describeImages, type ImageDescription } from './describe';
export { encodeImage, encodeImageArray, type ImageSource } from './encode';
export { type Image, type ImageKind, MAX_IMAGES, MAX_PIXELS, MAX_SIDE } from './image';
